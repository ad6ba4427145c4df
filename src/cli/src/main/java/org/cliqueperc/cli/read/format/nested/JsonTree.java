package org.cliqueperc.cli.read.format.nested;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cliqueperc.cli.read.InputException;
import org.cliqueperc.cli.read.InputLimits;

/**
 * A JSON value. Of its three parts it has at most one.
 *
 * @param text that of a string, a number or a truth value
 */
record JsonTree(long line, String text, boolean isNumber, List<JsonTree> items, Map<String, JsonTree> fields) {
    /** A null, or a field that is not there. */
    static final JsonTree ABSENT = new JsonTree(0, "", false, List.of(), Map.of());

    /** All values at the top, of which JSON Lines has many. Python writes NaN, and people write comments and stray commas. */
    static List<JsonTree> parse(String json) {
        JsonFactory factory = JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build();
        List<JsonTree> values = new ArrayList<>();
        try (JsonParser parser = factory.createParser(json)) {
            while (parser.nextToken() != null) {
                values.add(value(parser, 1));
            }
        } catch (JsonProcessingException e) {
            throw InputException.atLine(
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
                    "the JSON is broken ("
                            + e.getOriginalMessage()
                                    .replaceFirst("(?s)\\s*(\\(start marker|\\(for \\w+ start|\n).*", "")
                            + "). Check that the file is whole, or export it again.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return values;
    }

    /** The first of these fields that is there. */
    JsonTree get(String... names) {
        for (String name : names) {
            JsonTree value = fields.get(name);
            if (value != null) {
                return value;
            }
        }
        return ABSENT;
    }

    boolean isAbsent() {
        return line == 0;
    }

    /** As the id of a node. NetworkX writes a tuple as an array. */
    String asId() {
        return items.isEmpty() ? text : items.stream().map(JsonTree::asId).collect(Collectors.joining(", ", "(", ")"));
    }

    private static JsonTree value(JsonParser parser, int depth) throws IOException {
        long line = parser.currentTokenLocation().getLineNr();
        JsonToken token = parser.currentToken();
        if (token.isStructStart()) {
            InputLimits.requireShallow(depth, line);
        }
        if (token == JsonToken.START_ARRAY) {
            List<JsonTree> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser, depth + 1));
            }
            return new JsonTree(line, "", false, items, Map.of());
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, JsonTree> fields = new LinkedHashMap<>(4);
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                JsonTree value = value(parser, depth + 1);
                if (!value.isAbsent()) {
                    fields.put(name, value);
                }
            }
            return new JsonTree(line, "", false, List.of(), fields);
        }
        // An escape may hold an accent apart from its letter.
        return token == JsonToken.VALUE_NULL
                ? ABSENT
                : new JsonTree(
                        line,
                        Normalizer.normalize(parser.getText(), Normalizer.Form.NFC),
                        token.isNumeric(),
                        List.of(),
                        Map.of());
    }
}
