package org.cliqueperc.cli.read;

import java.io.StringReader;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The text of an XML file. Its parser reads no DTD, so no entity can name a file or multiply. */
public final class XmlDocument {
    /** Since Java 24 these allow 100,000 escaped characters. Without a DTD, each stands for one character. */
    private static final List<String> LIMITS_ON_ENTITIES =
            List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");

    private final String text;

    public XmlDocument(String text) {
        // A declaration is only valid at the very start, and an empty comment keeps its line.
        this.text = text.startsWith("<") ? text : text.replaceFirst("<\\?xml [^>]*>", "<!---->");
    }

    /** A new parser at the start. It leaves prefixes in the names, since exports often use one that they never declare. */
    public XMLStreamReader open() throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        LIMITS_ON_ENTITIES.forEach(limit -> factory.setProperty(limit, "0"));
        // The reader has its own limit on nesting, with a clearer message, for every release of Java.
        factory.setProperty("jdk.xml.maxElementDepth", "0");
        return factory.createXMLStreamReader(new StringReader(text));
    }
}
