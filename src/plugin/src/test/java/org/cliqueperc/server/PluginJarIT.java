package org.cliqueperc.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

class PluginJarIT {
    @Test
    void isSmallAndCannotClashWithOtherPlugins() throws IOException {
        File file = new File(System.getProperty("plugin.jar"));
        assertThat(file.length()).isLessThan(2_500_000);
        try (JarFile jar = new JarFile(file)) {
            assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
                    .allMatch(name -> name.startsWith("org/cliqueperc/"))
                    .noneMatch(name -> name.contains("/demo/") || name.contains("/bench/"))
                    .anyMatch(name -> name.startsWith("org/cliqueperc/shaded/fastutil/"));
        }
    }
}
