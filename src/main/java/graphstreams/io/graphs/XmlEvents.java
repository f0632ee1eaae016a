package graphstreams.io.graphs;

import graphstreams.InputException;
import graphstreams.io.text.Lines;
import java.io.Reader;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The start and end tags of an XML file. No DTD is read, and so no entity is resolved. */
final class XmlEvents {
  private final Lines lines;
  private final XMLStreamReader xml;

  XmlEvents(Lines lines) {
    this.lines = lines;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      xml = factory.createXMLStreamReader(new Text());
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Moves to the next tag; false at the end. */
  boolean next() {
    int event = 0;
    while (event != XMLStreamConstants.END_DOCUMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = step();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return event == XMLStreamConstants.END_ELEMENT;
  }

  boolean isStart() {
    return xml.isStartElement();
  }

  String name() {
    return xml.getLocalName();
  }

  long line() {
    return xml.getLocation().getLineNumber();
  }

  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  void addAttributes(Map<String, String> values) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      values.put(xml.getAttributeLocalName(i).toLowerCase(Locale.ROOT), xml.getAttributeValue(i));
    }
  }

  /** Reads to the end of this element, and returns all the text inside it. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      switch (step()) {
        case XMLStreamConstants.START_ELEMENT -> depth++;
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
        default -> {}
      }
    }
    return text.toString().strip();
  }

  private int step() {
    try {
      return xml.next();
    } catch (XMLStreamException | MissingResourceException e) {
      throw malformed(e);
    }
  }

  private InputException malformed(Exception fault) {
    long line =
        fault instanceof XMLStreamException known && known.getLocation() != null
            ? known.getLocation().getLineNumber()
            : lines.number();
    String reason = String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: ", "");
    return new InputException(
        lines.name()
            + ", line "
            + line
            + ": the XML is malformed: "
            + reason.replaceAll("\\s+", " "),
        fault);
  }

  /** The lines as characters. The declaration is left out, since they are decoded already. */
  private final class Text extends Reader {
    private String line = "";
    private int at;
    private boolean started;

    @Override
    public int read(char[] into, int offset, int length) {
      if (at == line.length()) {
        String next = lines.next();
        if (next == null) {
          return -1;
        }
        line = (started ? next : next.replaceFirst("^\\s*<\\?xml\\s[^>]*>", "")) + "\n";
        started |= !next.isBlank();
        at = 0;
      }
      int count = Math.min(length, line.length() - at);
      line.getChars(at, at + count, into, offset);
      at += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
