package io.graphtool.io.internal.text;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The references to characters in GML and Pajek: by number, or by a name of XML or ISO 8859-1. */
public final class Entities {
  private static final char FIRST_LATIN = 0xA0;
  private static final String LATIN_NAMES =
      "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr"
          + " deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12"
          + " frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc"
          + " Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times"
          + " Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml"
          + " aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde"
          + " ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn"
          + " yuml";
  private static final Map<String, String> NAMED = named();
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(\\w{2,6}));");

  private Entities() {}

  /** Replaces the references in a text, and keeps those that are unknown. */
  public static String decode(String text) {
    return text.indexOf('&') < 0 ? text : ENTITY.matcher(text).replaceAll(Entities::resolve);
  }

  private static Map<String, String> named() {
    Map<String, String> named =
        new HashMap<>(Map.of("quot", "\"", "amp", "&", "lt", "<", "gt", ">", "apos", "'"));
    String[] names = LATIN_NAMES.split(" ", -1);
    for (int index = 0; index < names.length; index++) {
      named.put(names[index], Character.toString(FIRST_LATIN + index));
    }
    return named;
  }

  private static String resolve(MatchResult entity) {
    if (entity.group(3) != null) {
      return NAMED.getOrDefault(entity.group(3), entity.group());
    }
    int code =
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : Integer.parseInt(entity.group(2), 16);
    return Matcher.quoteReplacement(Character.toString(code));
  }
}
