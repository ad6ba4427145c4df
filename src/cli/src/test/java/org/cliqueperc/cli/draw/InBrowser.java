package org.cliqueperc.cli.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** Tests that take a {@link Visitor}. They run with {@code -Dbrowser}, share one browser, and fail on a script's error. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "browser", matches = ".+")
@ExtendWith(InBrowser.Visitors.class)
@interface InBrowser {
    final class Visitors extends TypeBasedParameterResolver<Visitor> implements AfterEachCallback {
        @Override
        public Visitor resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return new Visitor(context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(Browser.class, type -> start(), Browser.class));
        }

        @Override
        public void afterEach(ExtensionContext context) {
            Browser browser =
                    context.getStore(ExtensionContext.Namespace.GLOBAL).get(Browser.class, Browser.class);
            if (browser != null) {
                assertThat(new Visitor(browser).errors()).isEmpty();
            }
        }

        private static Browser start() {
            try {
                return new Browser();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
