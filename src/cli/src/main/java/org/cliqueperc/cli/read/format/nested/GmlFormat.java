package org.cliqueperc.cli.read.format.nested;

import java.util.Locale;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputLimits;
import org.cliqueperc.cli.read.NetworkBuilder;
import org.cliqueperc.cli.read.format.Attributes;
import org.cliqueperc.cli.read.format.GraphFormat;
import org.cliqueperc.cli.read.format.GraphInput;
import org.jspecify.annotations.Nullable;

/** The Graph Modelling Language: nested lists of keys and values. Only the first graph is read. */
public final class GmlFormat extends GraphFormat {
    public GmlFormat() {
        super("GML", "gml");
    }

    @Override
    public boolean isAnnouncedBy(GraphInput input) {
        return input.start().contains("[")
                && input.startsWith("(\\w++\\s++(\"[^\"]*+\"|[\\d.]++)\\s++){0,9}graph\\s*\\[\\s*\\w");
    }

    @Override
    public boolean isSuggestedBy(GraphInput input) {
        return input.hasExtension("gml");
    }

    @Override
    public void read(GraphInput input, NetworkBuilder network) {
        new Reader(input.text().whole(), network).read();
    }

    private static final class Reader {
        private final String text;
        private final NetworkBuilder network;
        private int position;
        private long line = 1;
        private int graphs;
        private int nodesWithoutId;

        Reader(String text, NetworkBuilder network) {
            this.text = text;
            this.network = network;
        }

        void read() {
            list("", 0);
            network.leaveOut(graphs - 1, "further graph");
        }

        /** Reads to the end of a list, and returns its plain values. The path is that of the keys down to it. */
        private Attributes list(String path, int depth) {
            InputLimits.requireShallow(depth, line);
            Attributes values = new Attributes();
            for (String key = token(); depth == 0 ? key != null : !"]".equals(key); key = token()) {
                String value = token();
                if (key == null
                        || value == null
                        || value.equals("]")
                        || !Character.isJavaIdentifierStart(key.charAt(0))) {
                    throw InputException.atLine(
                            line,
                            "a key, its value or a closing bracket is missing. Check that the file is whole GML.");
                }
                String name = key.toLowerCase(Locale.ROOT);
                if (value.equals("[")) {
                    long start = line;
                    graphs += depth == 0 && name.equals("graph") ? 1 : 0;
                    String inner = depth < 2 ? path + "/" + name : "";
                    accept(inner, list(inner, depth + 1), start);
                } else {
                    values.put(
                            name,
                            value.startsWith("\"")
                                    ? Attributes.unescaped(value.substring(1, value.length() - 1))
                                    : value);
                }
            }
            return values;
        }

        private void accept(String path, Attributes values, long start) {
            if (graphs == 1 && path.equals("/graph/node")) {
                // No edge can name a node without an id, so it needs only one that no other has.
                String id = values.get("id").isEmpty() ? "no id " + ++nodesWithoutId : values.get("id");
                values.describeNode(network.declare(id, start), network);
            } else if (graphs == 1 && path.equals("/graph/edge")) {
                values.addEdge(end(values, "source", start), end(values, "target", start), start, network);
            } else if (graphs == 1 && path.equals("/graph")) {
                network.setAllDirected(values.get("directed").equals("1"));
            }
        }

        private int end(Attributes values, String key, long start) {
            if (values.get(key).isEmpty()) {
                throw InputException.atLine(start, "this edge has no '" + key + "'. Add it.");
            }
            int known = network.nodeCount();
            int node = network.node(values.get(key));
            if (node == known && nodesWithoutId > 0) {
                throw InputException.atLine(
                        start,
                        "no node has the id " + InputException.quote(values.get(key))
                                + ", and some have none. Give each its id.");
            }
            return node;
        }

        /** A bracket, a word, or a string with its quotes; null at the end. */
        private @Nullable String token() {
            skipBlanksAndComments();
            if (position == text.length()) {
                return null;
            }
            int start = position++;
            if (text.charAt(start) == '"') {
                int end = text.indexOf('"', position);
                if (end < 0) {
                    throw InputException.atLine(line, "a string is not closed. Check that the file is whole GML.");
                }
                for (; position <= end; position++) {
                    line += text.charAt(position) == '\n' ? 1 : 0;
                }
            } else if (isInWord(start)) {
                while (position < text.length() && isInWord(position)) {
                    position++;
                }
            }
            return text.substring(start, position);
        }

        private boolean isInWord(int at) {
            return !isBlank(at) && "[]\"".indexOf(text.charAt(at)) < 0;
        }

        private boolean isBlank(int at) {
            return text.charAt(at) <= ' ' || text.charAt(at) == '\u00A0';
        }

        private void skipBlanksAndComments() {
            boolean inComment = false;
            for (; position < text.length(); position++) {
                char next = text.charAt(position);
                inComment = next == '#' || (inComment && next != '\n');
                if (!inComment && !isBlank(position)) {
                    return;
                }
                line += next == '\n' ? 1 : 0;
            }
        }
    }
}
