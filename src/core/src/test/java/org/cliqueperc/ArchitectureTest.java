package org.cliqueperc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use those before it. */
    private static final List<String> LAYERS =
            List.of("job", "graph", "clique", "percolation", "measure", "engine", "chain", "time", "stored");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cliqueperc");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.cliqueperc." + layer + "..").toArray(String[]::new);
    }

    @Test
    void nothingInsideUsesTheLibrary() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.cliqueperc")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.cliqueperc")
                .check(CLASSES);
    }

    @Test
    void dependenciesPointOneWay() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
                    .check(CLASSES);
        }
        slices().matching("org.cliqueperc.(**)").should().beFreeOfCycles().check(CLASSES);
    }
}
