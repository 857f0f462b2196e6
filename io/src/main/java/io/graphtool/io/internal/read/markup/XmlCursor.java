package io.graphtool.io.internal.read.markup;

import static io.graphtool.io.Remedy.Option.ENCODING;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphtool.io.Remedy;
import io.graphtool.io.internal.collect.Reading;
import io.graphtool.io.internal.scan.Sample;
import io.graphtool.io.internal.source.BadInput;
import io.graphtool.io.internal.source.Limits;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks an XML document with the JDK's streaming parser, which is given no DTD and no entity. */
final class XmlCursor {
  /** Reads the children of the root element. */
  interface RootReader {
    void read(XmlCursor xml) throws XMLStreamException;
  }

  private final TextInput input;
  private final XMLStreamReader xml;
  private final long skippedLines;
  private int depth;

  private XmlCursor(TextInput input, XMLStreamReader xml, long skippedLines) {
    this.skippedLines = skippedLines;
    this.input = input;
    this.xml = xml;
  }

  /** Reads a whole document, and gives its faults their lines. */
  static void read(Reading reading, String root, RootReader reader) {
    String sample = new Sample(reading.source).text();
    // The parser refuses empty lines above the XML declaration, so skip them first.
    String blank = sample.substring(0, sample.length() - sample.stripLeading().length());
    long skippedLines = (blank + ".").lines().count() - 1;
    reading.source.read(new byte[blank.length()], 0, blank.length());
    TextInput input =
        new TextInput(reading, reading.source.isDecoded() ? UTF_8 : declaredEncoding(sample));
    XMLStreamReader xml = null;
    try {
      xml = factory().createXMLStreamReader(input);
      new XmlCursor(input, xml, skippedLines).readDocument(root, reader);
    } catch (XMLStreamException e) {
      String message = String.valueOf(e.getMessage());
      String cause = message.replaceFirst("(?s).*?Message: ", "");
      throw new BadInput(
              "the XML is not well-formed: " + BadInput.brief(cause),
              "correct it, or fetch the file again if it is cut short")
          .at(e.getLocation() == null ? 0 : skippedLines + e.getLocation().getLineNumber());
    } catch (MissingResourceException e) {
      // The JDK has no message for a stray character in a DTD that it skips.
      throw new BadInput("the XML is not well-formed in its DOCTYPE", "remove the DOCTYPE");
    } catch (BadInput bad) {
      throw bad.at(xml == null ? 0 : skippedLines + xml.getLocation().getLineNumber());
    }
  }

  private static Charset declaredEncoding(String sample) {
    Matcher declaration =
        Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)")
            .matcher(sample);
    // The pattern matched single bytes, so a declaration that says UTF-16 is wrong.
    if (!declaration.lookingAt()
        || declaration.group(1).toLowerCase(Locale.ROOT).startsWith("utf")) {
      return UTF_8;
    }
    if (!Charset.isSupported(declaration.group(1))) {
      throw new BadInput(
              "the encoding " + BadInput.quote(declaration.group(1)) + " is unknown",
              "name one with {}",
              Remedy.of(ENCODING))
          .at(1);
    }
    return Charset.forName(declaration.group(1));
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // The JDK's limits count every &amp;, so large files exceed them. Our own limits hold instead.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", "0");
    return factory;
  }

  private void readDocument(String root, RootReader reader) throws XMLStreamException {
    if (!nextChild() || !element().equals(root)) {
      throw new BadInput("the root element is not " + root, "export the graph again");
    }
    reader.read(this);
    while (xml.hasNext()) {
      next();
    }
  }

  /** Returns how many elements are open, counting the current one. */
  int depth() {
    return depth;
  }

  long line() {
    return skippedLines + xml.getLocation().getLineNumber();
  }

  /** Moves to the next child of the current element; returns false at that element's end. */
  boolean nextChild() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return event == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  /** Skips the current element, and returns its own text, stripped. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int level = depth; depth >= level; ) {
      int event = next();
      boolean characters =
          event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
      if (characters && depth == level) {
        // The parser hands a long text over in pieces, each of which is within the limit.
        if (text.length() + xml.getTextLength() > Limits.LINE_BYTES) {
          throw Limits.tooLong("the text of an element");
        }
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return text.toString().strip();
  }

  /** Skips the current element, and returns the first text of a descendant with this name. */
  String textOf(String descendant) throws XMLStreamException {
    String found = "";
    while (nextChild()) {
      String text = element().equals(descendant) ? text() : textOf(descendant);
      found = found.isEmpty() ? text : found;
    }
    return found;
  }

  /** Skips the current element. */
  void skip() throws XMLStreamException {
    for (int level = depth; depth >= level; ) {
      next();
    }
  }

  private int next() throws XMLStreamException {
    input.endOfToken();
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.NESTING) {
      throw Limits.tooDeep();
    }
    depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    return event;
  }

  /** Returns the name of the current element, in lower case and without a prefix. */
  String element() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns an attribute whose values are keywords, in lower case. */
  String keyword(String name) {
    return attribute(name).strip().toLowerCase(Locale.ROOT);
  }

  /** Returns the refusal of an attribute's value. */
  BadInput unknown(String name, String choices) {
    return new BadInput(name + " is " + BadInput.quote(attribute(name)), "make it " + choices);
  }

  /** Returns an attribute, which is empty if it is missing. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** Copies the current element's attributes, except the empty ones and those {@code leftOut}. */
  void copyAttributes(Set<String> leftOut, Map<String, String> into) {
    for (int index = 0; index < xml.getAttributeCount(); index++) {
      String name = xml.getAttributeLocalName(index);
      if (!leftOut.contains(name) && !xml.getAttributeValue(index).isEmpty()) {
        into.put(name, xml.getAttributeValue(index));
      }
    }
  }

  String required(String name) {
    String value = xml.getAttributeValue(null, name);
    if (value == null) {
      throw new BadInput("the " + element() + " has no " + name, "give it one");
    }
    return value;
  }
}
