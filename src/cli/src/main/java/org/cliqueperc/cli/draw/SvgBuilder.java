package org.cliqueperc.cli.draw;

import org.cliqueperc.cli.write.Text;

/**
 * Builds SVG, an element at a time: {@link #start}, its attributes, and then one of {@link #end}, {@link #text} and
 * {@link #open}. Text is escaped, and attributes hold only what this package wrote, so no name can become markup.
 */
final class SvgBuilder {
    private final StringBuilder markup = new StringBuilder();
    private String element = "";

    SvgBuilder start(String name) {
        element = name;
        markup.append('<').append(name);
        return this;
    }

    /** The value is not escaped, so it must never come from the user's file. */
    SvgBuilder with(String attribute, String value) {
        markup.append(' ').append(attribute).append("=\"").append(value).append('"');
        return this;
    }

    SvgBuilder with(String attribute, double value) {
        return with(attribute, number(value));
    }

    /** Moves the origin of the element and its children. */
    SvgBuilder at(double x, double y) {
        return with("transform", "translate(" + point(x, y) + ")");
    }

    /** Ends an element that has no content. */
    SvgBuilder end() {
        markup.append("/>");
        return this;
    }

    /** Ends an element whose content is this text. */
    SvgBuilder text(String text) {
        markup.append('>').append(Text.markup(text));
        return close(element);
    }

    /** Lets children follow, up to {@link #close}. */
    SvgBuilder open() {
        markup.append('>');
        return this;
    }

    SvgBuilder close(String name) {
        markup.append("</").append(name).append(name.equals("g") ? ">\n" : ">");
        return this;
    }

    SvgBuilder include(SvgBuilder other) {
        markup.append(other.markup);
        return this;
    }

    /** Two coordinates as path data has them. */
    static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    @Override
    public String toString() {
        return markup.toString();
    }

    /** Rounds to tenths, in integers because printing a double is slow. */
    private static String number(double value) {
        long tenths = Math.round(10 * Math.abs(value));
        String digits = tenths % 10 == 0 ? Long.toString(tenths / 10) : tenths / 10 + "." + tenths % 10;
        return value < 0 && tenths > 0 ? "-" + digits : digits;
    }
}
