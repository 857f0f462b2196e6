package io.graphtool.io.internal.text;

import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/**
 * XML's name tokens, which GraphML's schema demands of ids and of the names of attributes. Any text
 * becomes one if other characters are spelled as SQL/XML does: {@code New_x0020_York}.
 */
public final class XmlTokens {
  private static final String EMPTY = "_x_";
  private static final int ESCAPE_LENGTH = "_x0020_".length();

  private XmlTokens() {}

  public static boolean isToken(String text) {
    boolean token = !text.isEmpty();
    for (int at = 0; token && at < text.length(); at++) {
      token = isAllowed(text.charAt(at));
    }
    return token;
  }

  /** Returns a token to be read by people, with an underscore for each other character. */
  public static String nearest(String text) {
    StringBuilder token = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      token.append(isAllowed(text.charAt(at)) ? text.charAt(at) : '_');
    }
    return text.isEmpty() ? "_" : token.toString();
  }

  /** Returns a token from which {@link #unescape} gets the text back. */
  public static String escape(String text) {
    StringBuilder token = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (isAllowed(letter) && !text.startsWith("_x", at)) {
        token.append(letter);
      } else {
        token.append("_x").append(HexFormat.of().withUpperCase().toHexDigits(letter)).append('_');
      }
    }
    return text.isEmpty() ? EMPTY : token.toString();
  }

  public static String unescape(String token) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < token.length(); ) {
      if (isEscape(token, at)) {
        text.append((char) HexFormat.fromHexDigits(token, at + 2, at + ESCAPE_LENGTH - 1));
        at += ESCAPE_LENGTH;
      } else {
        text.append(token.charAt(at++));
      }
    }
    return token.equals(EMPTY) ? "" : text.toString();
  }

  private static boolean isEscape(String token, int at) {
    boolean escape = token.startsWith("_x", at) && token.startsWith("_", at + ESCAPE_LENGTH - 1);
    for (int digit = at + 2; escape && digit < at + ESCAPE_LENGTH - 1; digit++) {
      escape = HexFormat.isHexDigit(token.charAt(digit));
    }
    return escape;
  }

  private static boolean isAllowed(char letter) {
    return letter < 0x80
        ? Character.isLetterOrDigit(letter) || "._-:".indexOf(letter) >= 0
        : BeyondAscii.KNOWN.computeIfAbsent(letter, BeyondAscii::askTheJdk);
  }

  /** Validators use a table of Unicode 2.0's letters. The JDK has it, but shows it only in DOM. */
  private static final class BeyondAscii {
    static final Map<Character, Boolean> KNOWN = new ConcurrentHashMap<>();
    private static final Document DOCUMENT = newDocument();

    private static Document newDocument() {
      try {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      } catch (ParserConfigurationException e) {
        throw new IllegalStateException(e);
      }
    }

    static synchronized boolean askTheJdk(char letter) {
      try {
        DOCUMENT.createElement("a" + letter);
        return true;
      } catch (DOMException notAllowed) {
        return false;
      }
    }
  }
}
