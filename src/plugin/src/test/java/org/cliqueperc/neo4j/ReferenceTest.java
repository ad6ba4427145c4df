package org.cliqueperc.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cliqueperc.neo4j.call.ProcedureBase;
import org.cliqueperc.neo4j.config.Keys;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.UserFunction;

/** Keeps docs/procedures.md in step with what a server reports. */
class ReferenceTest {
    private static List<String> tableRows() throws IOException {
        return Files.readAllLines(Path.of("docs/procedures.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .toList();
    }

    private static String names(Record row, String column) {
        return String.join(
                ", ", row.get(column).asList(field -> field.get("name").asString()));
    }

    @Test
    void listsExactlyTheProceduresAndFunctions() throws IOException {
        Cypher db = TestDatabase.empty();
        String ours = " YIELD * WHERE name STARTS WITH 'cliqueperc.' RETURN *";
        List<String> expected = new ArrayList<>();
        for (Record row : db.run("SHOW PROCEDURES" + ours)) {
            expected.add("| `%s(%s)` | %s | `%s` |"
                    .formatted(
                            row.get("name").asString(),
                            names(row, "argumentDescription"),
                            row.get("description").asString(),
                            names(row, "returnDescription")));
        }
        for (Record row : db.run("SHOW FUNCTIONS" + ours)) {
            expected.add("| `%s(%s)` | %s | %s |"
                    .formatted(
                            row.get("name").asString(),
                            names(row, "argumentDescription"),
                            row.get("description").asString(),
                            row.get("returnDescription").asString()));
        }
        assertThat(tableRows())
                .filteredOn(line -> line.startsWith("| `cliqueperc."))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    /** Only Enterprise edition has the parallel runtime, so its rule is checked on the code. */
    @Test
    void whatUsesTheTransactionIsKeptFromTheParallelRuntime() {
        assertThat(Stream.concat(Plugin.PROCEDURES.stream(), Plugin.FUNCTIONS.stream())
                        .filter(ProcedureBase.class::isAssignableFrom)
                        .flatMap(type -> Stream.of(type.getMethods()))
                        .filter(method -> method.isAnnotationPresent(UserFunction.class)
                                || (method.isAnnotationPresent(Procedure.class)
                                        && method.getAnnotation(Procedure.class).mode() != Mode.WRITE)))
                .isNotEmpty()
                .allMatch(method -> method.isAnnotationPresent(NotThreadSafe.class));
    }

    @Test
    void explainsEveryConfigurationKey() throws IOException {
        List<String> firstCells =
                tableRows().stream().map(line -> line.split(" \\| ", -1)[0]).toList();
        assertThat(Keys.all())
                .allSatisfy(key -> assertThat(firstCells).anyMatch(cell -> cell.contains("`" + key + "`")));
    }
}
