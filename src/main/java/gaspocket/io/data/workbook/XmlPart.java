package gaspocket.io.data.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor that walks the elements of one part. Namespaces are passed over, since only they tell a strict workbook from another. */
final class XmlPart implements Closeable {
    /** The depth of the root element, on which the cursor starts. */
    static final int ROOT = 1;

    /** With these two, the parser's memory is bounded. No workbook comes near either. */
    private static final int DEEPEST = 200;

    private static final int LONGEST_TOKEN = 10_000_000;
    /** The rest of a longer text is cut off. */
    private static final int LONGEST_TEXT = 300;

    private final InputStream in;
    private final XMLStreamReader reader;
    private int depth;
    private long tokenBytes;

    XmlPart(InputStream bytes) throws XMLStreamException {
        in = new FilterInputStream(bytes) {
            @Override
            public int read(byte[] buffer, int from, int length) throws IOException {
                int read = super.read(buffer, from, length);
                tokenBytes += read;
                if (tokenBytes > LONGEST_TOKEN) {
                    throw new IOException("A tag or a text does not end");
                }
                return read;
            }
        };
        InputFactoryImpl factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        reader = factory.createXMLStreamReader(in);
        while (depth < ROOT) {
            advance();
        }
    }

    private int advance() throws XMLStreamException {
        if (!reader.hasNext() || depth > DEEPEST) {
            throw new XMLStreamException("The elements do not close");
        }
        tokenBytes = 0;
        int event = reader.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        return event;
    }

    /** Moves to the next child of the open element at a depth. False when that element ends. */
    boolean nextChildOf(int parent) throws XMLStreamException {
        while (depth >= parent) {
            if (advance() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    /** Empty if the element has none of this name. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean isTrue(String attribute) {
        String value = attribute(attribute).strip();
        return value.equals("1") || value.equals("true");
    }

    int wholeNumber(String attribute, int otherwise) throws XMLStreamException {
        String value = attribute(attribute);
        return value.isEmpty() ? otherwise : wholeNumber(value);
    }

    static int wholeNumber(String text) throws XMLStreamException {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException notWhole) {
            throw new XMLStreamException(notWhole);
        }
    }

    /** The text of the element, which this leaves. */
    String text() throws XMLStreamException {
        int own = depth;
        String text = "";
        while (depth >= own) {
            int event = advance();
            if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && text.length() < LONGEST_TEXT) {
                text = text.isEmpty() ? reader.getText() : text + reader.getText();
            }
        }
        return cut(text);
    }

    /**
     * The text of a string that may be in runs of several fonts. Raised runs get a ^ before them. The phonetic guide above
     * Japanese text is no part of it.
     */
    String richText() throws XMLStreamException {
        int own = depth;
        String text = "";
        boolean raised = false;
        boolean lastWasRaised = false;
        while (depth >= own) {
            if (advance() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            switch (name()) {
                case "r" -> raised = false;
                case "vertAlign" -> raised = attribute("val").equals("superscript");
                case "rPh" -> text();
                case "t" -> {
                    String run = text();
                    text = cut(text + (raised && !lastWasRaised && !run.isBlank() ? "^" : "") + run);
                    lastWasRaised = raised && !run.isBlank();
                }
                default -> {}
            }
        }
        return text;
    }

    private static String cut(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
