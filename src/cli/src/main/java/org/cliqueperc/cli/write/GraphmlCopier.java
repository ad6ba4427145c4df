package org.cliqueperc.cli.write;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cliqueperc.cli.read.XmlDocument;
import org.cliqueperc.cli.write.GraphmlAdditions.AddedKey;
import org.jspecify.annotations.Nullable;

/**
 * Copies a GraphML input and adds the communities to it. So all that the reader has no use for survives: attributes,
 * edge ids, nested graphs and yEd's graphics. The document has been read once, which has bounded its depth.
 */
final class GraphmlCopier {
    private final XMLStreamReader xml;
    private final GraphmlAdditions additions;
    private final Writer out;
    private final Map<String, Integer> nodes = new HashMap<>();
    private final Set<String> keyIds = new HashSet<>();

    /** These are the ids of the keys under which an earlier run has left its result. */
    private final Set<String> staleKeyIds = new HashSet<>();

    private final Set<AddedKey> missingKeys = EnumSet.allOf(AddedKey.class);

    private GraphmlCopier(XMLStreamReader xml, List<String> ids, GraphmlAdditions additions, Writer out) {
        this.xml = xml;
        this.additions = additions;
        this.out = out;
        for (int node = 0; node < ids.size(); node++) {
            nodes.put(ids.get(node), node);
        }
    }

    static void copy(XmlDocument document, List<String> ids, GraphmlAdditions additions, Writer out)
            throws IOException {
        try {
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
            new GraphmlCopier(document.open(), ids, additions, out).copyContent("", null);
            out.write('\n');
        } catch (XMLStreamException e) {
            throw new IOException("the input could not be copied: " + e.getMessage(), e);
        }
    }

    /**
     * Copies up to the end of the current element. The addition stands before any nested graph, as the schema demands.
     *
     * @param parent is the element's name, or null within data, where no name has GraphML's meaning
     */
    private void copyContent(@Nullable String parent, @Nullable String addition)
            throws XMLStreamException, IOException {
        String pending = requireNonNullElse(addition, "");
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                if (parent != null && name().equals("graph")) {
                    out.write(pending);
                    pending = "";
                }
                copyElement(parent);
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                out.write(escaped(xml.getText()));
            } else if (xml.getEventType() == XMLStreamConstants.COMMENT
                    && !xml.getText().isEmpty()) {
                out.write("<!--" + xml.getText() + "-->");
            }
        }
        out.write(pending);
    }

    private void copyElement(@Nullable String parent) throws XMLStreamException, IOException {
        String name = parent == null ? "" : name();
        if (isLeftOut(name)) {
            skipElement();
            return;
        }
        boolean isTopLevel = "graphml".equals(parent);
        if (isTopLevel && !name.equals("key") && !name.equals("desc")) {
            declareMissingKeys();
        }
        Integer node = name.equals("node") ? nodes.get(attribute("id")) : null;
        String addition =
                node != null ? additions.ofNode(node) : isTopLevel && name.equals("graph") ? additions.ofGraph() : null;
        String tag = qualified(xml.getPrefix(), xml.getLocalName());
        out.write("<" + tag);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String value = escaped(xml.getAttributeValue(i))
                    .replace("\"", "&quot;")
                    .replace("\n", "&#10;")
                    .replace("\t", "&#9;");
            out.write(" " + qualified(xml.getAttributePrefix(i), xml.getAttributeLocalName(i)) + "=\"" + value + "\"");
        }
        out.write(">");
        copyContent(parent == null || name.equals("data") || name.equals("default") ? null : name, addition);
        out.write("</" + tag + ">");
    }

    private boolean isLeftOut(String name) {
        return switch (name) {
            case "key" -> isStaleKey();
            case "data" -> staleKeyIds.contains(attribute("key"));
            case "edge" -> {
                Integer source = nodes.get(attribute("source"));
                Integer target = nodes.get(attribute("target"));
                yield source != null && target != null && !additions.keepsEdge(source, target);
            }
            default -> false;
        };
    }

    /** It also takes note of the key. */
    private boolean isStaleKey() {
        for (AddedKey key : AddedKey.values()) {
            if (key.attribute.equals(attribute("attr.name"))) {
                if (key.isResult() && key.owner.equals(attribute("for"))) {
                    staleKeyIds.add(attribute("id"));
                    return true;
                }
                if (!key.isResult() && List.of(key.owner, "all", "").contains(attribute("for"))) {
                    missingKeys.remove(key);
                }
            }
        }
        keyIds.add(attribute("id"));
        return false;
    }

    private void declareMissingKeys() throws IOException {
        for (AddedKey key : missingKeys) {
            String id = key.attribute;
            while (keyIds.contains(id)) {
                id += "_";
            }
            out.write(additions.declare(key, id));
        }
        missingKeys.clear();
    }

    private void skipElement() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    /** The parser knows no namespaces, so a prefix may be part of the name. */
    private String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    private String attribute(String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private static String qualified(@Nullable String prefix, String name) {
        return prefix == null || prefix.isEmpty() || name.contains(":") ? name : prefix + ":" + name;
    }

    /** Unlike a name, the text of an attribute keeps its lines. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }
}
