package org.cliqueperc.cli.read.format.nested;

import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputLimits;
import org.cliqueperc.cli.read.XmlDocument;

/** Walks the elements of XML by their local names. */
final class XmlWalk {
    private static final Pattern PARSER_PREFIX = Pattern.compile("(?s).*Message: ");

    private final XMLStreamReader xml;
    private int depth;

    private XmlWalk(XMLStreamReader xml) {
        this.xml = xml;
    }

    /** Handles the element at which a walk stands. What it leaves unread of that element is skipped. */
    @FunctionalInterface
    interface Visitor {
        void visit(XmlWalk element) throws XMLStreamException;
    }

    static void visitRoot(XmlDocument document, Visitor visitor) {
        try {
            new XmlWalk(document.open()).children(visitor);
        } catch (XMLStreamException e) {
            throw InputException.atLine(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
                    "the XML is broken or needs a DTD, which is never read ("
                            + PARSER_PREFIX
                                    .matcher(String.valueOf(e.getMessage()))
                                    .replaceFirst("")
                            + "). Check that the file is whole, or export it again.");
        }
    }

    void children(Visitor visitor) throws XMLStreamException {
        int own = depth;
        while (depth >= own && xml.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT && depth == own + 1) {
                visitor.visit(this);
            }
        }
    }

    /** All text within the element. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
        }
        return text.toString().strip();
    }

    String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** Empty if there is none. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    String required(String attribute) {
        if (attribute(attribute).isEmpty()) {
            throw InputException.atLine(line(), "this " + name() + " has no '" + attribute + "'. Add it.");
        }
        return attribute(attribute);
    }

    long line() {
        return xml.getLocation().getLineNumber();
    }

    private int next() throws XMLStreamException {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
            InputLimits.requireShallow(++depth, line());
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.ENTITY_REFERENCE
                || (event == XMLStreamConstants.DTD && xml.getText().contains("<!ENTITY"))) {
            throw InputException.atLine(
                    line(), "the XML has entities of its own, which are never read. Write out their text instead.");
        }
        return event;
    }
}
