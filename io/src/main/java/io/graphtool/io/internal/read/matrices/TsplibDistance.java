package io.graphtool.io.internal.read.matrices;

/**
 * TSPLIB's distances between coordinates, with the rounding that its documentation prescribes
 * (Reinelt, <i>TSPLIB 95</i>, section 2). {@code GEOM} and {@code FLOOR_2D} are later additions.
 */
enum TsplibDistance {
  EUC_2D,
  EUC_3D,
  MAN_2D,
  MAN_3D,
  MAX_2D,
  MAX_3D,
  CEIL_2D,
  FLOOR_2D,
  /** Pseudo-Euclidean. */
  ATT,
  /** Kilometres between places given as degrees and minutes, DDD.MM. */
  GEO,
  /** Metres between places given in decimal degrees. */
  GEOM;

  /** The published optima rest on these very digits. */
  private static final double SHORT_PI = 3.141592;

  private static final double EARTH_RADIUS_KM = 6378.388;

  int dimensions() {
    return name().endsWith("3D") ? 3 : 2;
  }

  /** Returns a coordinate as {@link #between} takes it: an angle in radians. */
  double prepare(double coordinate) {
    double degrees = (double) (long) coordinate;
    return switch (this) {
      case GEO -> SHORT_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
      case GEOM -> Math.PI * coordinate / 180;
      default -> coordinate;
    };
  }

  /** Each point has three coordinates, of which the last is 0 in the plane. */
  long between(double[] from, double[] to) {
    double x = Math.abs(from[0] - to[0]);
    double y = Math.abs(from[1] - to[1]);
    double z = Math.abs(from[2] - to[2]);
    double square = x * x + y * y + z * z;
    return (long)
        switch (this) {
          case EUC_2D, EUC_3D -> Math.sqrt(square) + 0.5;
          case MAN_2D, MAN_3D -> x + y + z + 0.5;
          case MAX_2D, MAX_3D -> Math.max(x, Math.max(y, z)) + 0.5;
          case CEIL_2D -> Math.ceil(Math.sqrt(square));
          case FLOOR_2D -> Math.sqrt(square);
          case ATT -> Math.ceil(Math.sqrt(square / 10));
          case GEO -> EARTH_RADIUS_KM * angleByCosine(x, from[0] + to[0], y) + 1;
          case GEOM -> 1000 * EARTH_RADIUS_KM * angleByTangent(from[0], to[0], y) + 1;
        };
  }

  private static double angleByCosine(double latitudeGap, double latitudeSum, double longitudeGap) {
    double alongParallel = Math.cos(longitudeGap);
    double cosine =
        0.5
            * ((1 + alongParallel) * Math.cos(latitudeGap)
                - (1 - alongParallel) * Math.cos(latitudeSum));
    return Math.acos(Math.max(-1, Math.min(1, cosine)));
  }

  /** Unlike the cosine, this keeps its precision between places that are metres apart. */
  private static double angleByTangent(
      double fromLatitude, double toLatitude, double longitudeGap) {
    double along = Math.cos(toLatitude) * Math.cos(longitudeGap);
    double east = Math.cos(toLatitude) * Math.sin(longitudeGap);
    double north = Math.cos(fromLatitude) * Math.sin(toLatitude) - Math.sin(fromLatitude) * along;
    double up = Math.sin(fromLatitude) * Math.sin(toLatitude) + Math.cos(fromLatitude) * along;
    return Math.atan2(Math.hypot(east, north), up);
  }
}
