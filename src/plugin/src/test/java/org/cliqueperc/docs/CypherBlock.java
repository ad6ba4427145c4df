package org.cliqueperc.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A block fenced as cypher in a Markdown page, and the table after it if only blank lines lie between. */
record CypherBlock(int line, String script, Optional<MarkdownTable> result) {
    static List<CypherBlock> findIn(String page) {
        List<String> lines = page.lines().map(String::strip).toList();
        List<CypherBlock> blocks = new ArrayList<>();
        for (int start = 0; start < lines.size(); start++) {
            if (lines.get(start).equals("```cypher")) {
                List<String> script = lines.stream()
                        .skip(start + 1L)
                        .takeWhile(line -> !line.equals("```"))
                        .toList();
                List<String> table = lines.stream()
                        .skip(start + 2L + script.size())
                        .dropWhile(String::isEmpty)
                        .takeWhile(line -> line.startsWith("|"))
                        .toList();
                blocks.add(new CypherBlock(
                        start + 1,
                        String.join("\n", script),
                        table.isEmpty() ? Optional.empty() : Optional.of(MarkdownTable.parse(table))));
            }
        }
        return blocks;
    }
}
