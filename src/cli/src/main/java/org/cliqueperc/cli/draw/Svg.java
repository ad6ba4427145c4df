package org.cliqueperc.cli.draw;

import org.cliqueperc.cli.write.Text;

/** Builds SVG. Every value passes through {@link Text#markup}, so no name can become markup. */
final class Svg {
    private final StringBuilder markup = new StringBuilder();

    /** The attributes are names and values in turn. */
    Svg open(String element, Object... attributes) {
        start(element, attributes).append('>');
        return this;
    }

    Svg close(String element) {
        markup.append("</").append(element).append(element.equals("g") ? ">\n" : ">");
        return this;
    }

    Svg shape(String element, Object... attributes) {
        start(element, attributes).append("/>");
        return this;
    }

    Svg withText(String element, String text, Object... attributes) {
        open(element, attributes);
        markup.append(Text.markup(text));
        return close(element);
    }

    Svg include(Svg other) {
        markup.append(other.markup);
        return this;
    }

    /** For path data. */
    static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    @Override
    public String toString() {
        return markup.toString();
    }

    private StringBuilder start(String element, Object[] attributes) {
        markup.append('<').append(element);
        for (int i = 0; i < attributes.length; i += 2) {
            String value =
                    attributes[i + 1] instanceof Double real ? number(real) : Text.markup(attributes[i + 1].toString());
            markup.append(' ').append(attributes[i]).append("=\"").append(value).append('"');
        }
        return markup;
    }

    private static String number(double value) {
        long tenths = Math.round(10 * value);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }
}
