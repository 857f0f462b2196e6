package io.graphtool.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.core.internal.runtime.Interrupts;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one input, with a look at how they start. Decompression and decoding are put on as
 * layers. Failures come as {@link BadInput}. Not thread-safe.
 */
public final class Source implements Closeable {
  public static final long UNKNOWN_SIZE = -1;

  /** Some 10,000 short rows, or the comments that collections put above a header. */
  private static final int HEAD_BYTES = 1 << 17;

  /** A download may be compressed twice; a file that unpacks to itself must end. */
  private static final int MAX_COMPRESSION_LAYERS = 3;

  private final String name;

  /** What this source opened, and so must close: the file, and layers that hold resources. */
  private final List<Closeable> owned = new ArrayList<>();

  private InputStream stream;
  private @Nullable Path plainFile;
  private long size = UNKNOWN_SIZE;
  private byte @Nullable [] head;
  private int headCapacity = HEAD_BYTES;
  private int headPosition;
  private boolean decoded;
  private @Nullable Archive archive;
  private @Nullable String member;
  private List<Path> parts = List.of();

  private Source(String name, InputStream stream) {
    this.name = name;
    this.stream = stream;
  }

  public static Source of(InputStream stream, String name) {
    boolean mayBePipe = stream.getClass() == FileInputStream.class;
    return new Source(name, mayBePipe ? interruptible(stream) : stream);
  }

  public static Source open(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      return openFolder(file);
    }
    if (!Files.isReadable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    InputStream stream = openStream(file);
    boolean regular = attributes.isRegularFile();
    Source source = new Source(file.toString(), regular ? stream : interruptible(stream));
    source.owned.add(stream);
    if (regular) {
      source.plainFile = file;
      source.size = attributes.size();
    }
    return source;
  }

  /** The bytes of a folder are those of its first part, which show the format. */
  private static Source openFolder(Path folder) throws IOException {
    List<Path> parts = PartFiles.in(folder);
    long size = 0;
    for (Path part : parts) {
      size += Files.size(part);
    }
    Source source = new Source(folder.toString(), openStream(parts.get(0)));
    source.owned.add(source.stream);
    source.parts = parts;
    source.size = size;
    if (!Bytes.hasAt(source.head(), 0, "PAR")) {
      source.close();
      throw new BadInput("the first file in this folder is no Parquet", "name a file in it");
    }
    return source;
  }

  /** A channel's stream seeks, which fails on a pipe. */
  private static InputStream openStream(Path file) throws IOException {
    boolean local = file.getFileSystem().equals(FileSystems.getDefault());
    return local ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
  }

  /** Unlike its stream, the channel of a pipe stops waiting on an interrupt. */
  private static InputStream interruptible(InputStream stream) {
    if (!(stream instanceof FileInputStream file)) {
      return stream;
    }
    FileChannel channel = file.getChannel();
    return new BulkStream() {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        return channel.read(ByteBuffer.wrap(bytes, offset, length));
      }
    };
  }

  /** Returns the name of the input, and in brackets that of an archive's member. */
  public String name() {
    return BadInput.locate(name, member);
  }

  /** Returns the path of the member that is being read, if the input is an archive. */
  public @Nullable String member() {
    return member;
  }

  /** Returns the extension in lower case and without its dot, looking past that of a compressor. */
  public String extension() {
    return extensionOf(member != null ? member : name);
  }

  static String extensionOf(String name) {
    String rest = name.toLowerCase(Locale.ROOT);
    if (rest.endsWith(".gz")
        || rest.endsWith(".bz2")
        || rest.endsWith(".xz")
        || rest.endsWith(".zst")) {
      rest = rest.substring(0, rest.lastIndexOf('.'));
    }
    return rest.indexOf('.') < 0 ? "" : rest.substring(rest.lastIndexOf('.') + 1);
  }

  /** Returns the number of bytes, or {@link #UNKNOWN_SIZE}. */
  public long size() {
    return size;
  }

  /** Returns the file, if it holds these very bytes and can be opened again. */
  public @Nullable Path plainFile() {
    return plainFile;
  }

  /** Returns the files of a Parquet table that is a folder, and else nothing. */
  public List<Path> parts() {
    return parts;
  }

  /** Returns the path of a part from its folder on, which is empty if there is no folder. */
  public Path withinFolder(Path part) {
    return parts.isEmpty() ? Path.of("") : part.getFileSystem().getPath(name).relativize(part);
  }

  /**
   * Returns a file with these bytes, for a format that cannot be read from start to end. If need be
   * it is a temporary copy, which lasts until this source is closed.
   */
  public Path asFile() {
    if (plainFile != null && plainFile.getFileSystem().equals(FileSystems.getDefault())) {
      return plainFile;
    }
    try {
      Path copy = Files.createTempFile("graphtool-", ".tmp");
      owned.add(() -> Files.deleteIfExists(copy));
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] buffer = new byte[HEAD_BYTES];
        long length = 0;
        for (int count; (count = read(buffer, 0, buffer.length)) > 0; length += count) {
          if (length > (long) Limits.TEMPORARY_COPY_GIB << 30) {
            throw new BadInput(
                "the file is larger than the limit of "
                    + Limits.TEMPORARY_COPY_GIB
                    + " GiB for one that is piped or packed",
                "save it as a plain file");
          }
          Interrupts.check();
          out.write(buffer, 0, count);
        }
      }
      return copy;
    } catch (IOException e) {
      throw BadInput.unreadable(e);
    }
  }

  /** Has something closed when this source is. */
  public void closeWith(Closeable resource) {
    owned.add(resource);
  }

  /** Returns whether this is the zip of an office document, which is not to be unpacked. */
  public boolean isDocument() {
    return Packing.of(head()) == Packing.ZIP
        && (extension().equals("xlsx") || MemberRank.marksDocument(Packing.firstZipPath(head())));
  }

  /** Goes on with other bytes, which are UTF-8. */
  public void continueWith(TableStream table) {
    replace(table);
    decoded = true;
  }

  /** Returns the first bytes, without consuming them. */
  public byte[] head() {
    if (head == null) {
      headCapacity = HEAD_BYTES;
      byte[] bytes = new byte[headCapacity];
      head = Arrays.copyOf(bytes, readStream(bytes, 0, bytes.length));
    }
    return head;
  }

  /** Returns whether {@link #head} is all there is. */
  public boolean fitsHead() {
    return head().length < headCapacity;
  }

  /** Doubles the {@link #head}, which must not be all there is. Nothing may have been read yet. */
  public void extendHead() {
    int length = head().length;
    headCapacity = 2 * length;
    byte[] bytes = Arrays.copyOf(head(), headCapacity);
    head = Arrays.copyOf(bytes, length + readStream(bytes, length, length));
  }

  /**
   * Decompresses a file that is no graph, and so could not be picked among an archive's members.
   */
  public void decompressSingleFile() {
    decompress();
    if (Packing.of(head()) != null) {
      throw new BadInput(
          "this is an archive, and only graphs are read from those",
          "unpack it, and name the file in it");
    }
  }

  private void decompress() {
    for (int layer = 0; layer < MAX_COMPRESSION_LAYERS; layer++) {
      Compression compression = Compression.of(head());
      if (compression == null) {
        return;
      }
      replaceByOwned(new DecompressedStream(compression, asStream()));
    }
  }

  /** Decompresses, and if that gives an archive, goes on to the graph in it. */
  public void unpack() {
    Path file = plainFile;
    decompress();
    Packing packing = Packing.of(head());
    if (packing == null || isDocument()) {
      return;
    }
    // A pipe cannot go back, so there the first member that may be a graph has to be tried.
    archive = new Archive(packing, asStream());
    member = archive.find(file == null ? MemberRank.POSSIBLE : MemberRank.GRAPH);
    if (member == null && file != null && archive.hasOneCandidate()) {
      reopen(file);
      archive = new Archive(packing, asStream());
      member = archive.find(MemberRank.POSSIBLE);
    }
    if (member == null) {
      throw archive.refusal();
    }
    replace(archive.member());
    decompress();
    if (Packing.of(head()) != null && !isDocument()) {
      throw new BadInput("this is an archive within an archive", Archive.UNPACK);
    }
  }

  private void reopen(Path file) {
    try {
      close();
      replaceByOwned(openStream(file));
    } catch (IOException e) {
      throw BadInput.unreadable(e);
    }
    decompress();
  }

  /**
   * Reads the rest of an archive, and refuses it if it is damaged or holds a second graph. Returns
   * the names of the members that were passed over though they might be graphs, or an empty text.
   */
  public String finishArchive() {
    return archive == null ? "" : archive.finish();
  }

  /** Turns the text into UTF-8 without a byte-order mark, unless it has a byte a character. */
  public void decode(@Nullable Charset stated) {
    Charset encoding = Encodings.ofMark(head());
    if (encoding == null) {
      encoding = stated != null ? stated : Encodings.ofZeros(head());
    }
    decoded = encoding != null;
    if (encoding != null && !encoding.equals(UTF_8)) {
      replace(new Utf8Stream(asStream(), encoding));
    }
    while (Bytes.hasAt(head(), headPosition, Encodings.UTF_8_MARK)) {
      headPosition += Encodings.UTF_8_MARK.length();
    }
  }

  /** Returns whether a mark or the user told the encoding, so that the bytes now are UTF-8. */
  public boolean isDecoded() {
    return decoded;
  }

  /** Returns where in {@link #head} the next byte is. */
  public int headPosition() {
    return headPosition;
  }

  /** Reads {@code length} bytes, or fewer at the end of the input, and returns how many. */
  public int read(byte[] bytes, int offset, int length) {
    byte[] first = head();
    int copied = Math.min(length, first.length - headPosition);
    System.arraycopy(first, headPosition, bytes, offset, copied);
    headPosition += copied;
    return fitsHead() ? copied : copied + readStream(bytes, offset + copied, length - copied);
  }

  /** Returns the unread bytes, which from now on come from the result alone. */
  public InputStream asStream() {
    byte[] first = head();
    InputStream unread = new ByteArrayInputStream(first, headPosition, first.length - headPosition);
    return fitsHead() ? unread : new SequenceInputStream(unread, new Borrowed(stream));
  }

  private void replaceByOwned(InputStream layer) {
    owned.add(layer);
    replace(layer);
  }

  private void replace(InputStream layer) {
    stream = layer;
    head = null;
    headPosition = 0;
    plainFile = null;
    size = UNKNOWN_SIZE;
  }

  private int readStream(byte[] bytes, int offset, int length) {
    try {
      return stream.readNBytes(bytes, offset, length);
    } catch (IOException e) {
      throw BadInput.unreadable(e);
    }
  }

  @Override
  public void close() throws IOException {
    while (!owned.isEmpty()) {
      owned.remove(owned.size() - 1).close();
    }
  }

  /** Keeps a library from closing the stream, and from taking its failures for bad content. */
  private static final class Borrowed extends BulkStream {
    private final InputStream stream;

    Borrowed(InputStream stream) {
      this.stream = stream;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
      try {
        return stream.read(bytes, offset, length);
      } catch (IOException e) {
        throw BadInput.unreadable(e);
      }
    }
  }
}
