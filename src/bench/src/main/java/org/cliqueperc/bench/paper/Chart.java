package org.cliqueperc.bench.paper;

import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cliqueperc.bench.harness.BenchmarkException;
import org.cliqueperc.bench.harness.Report;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;

/** A line chart, saved as a PNG beside the report. */
final class Chart {
    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    private static final List<Color> COLOURS = Stream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0x000000)
            .map(Color::new)
            .toList();

    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 15);

    private final XYChart chart;
    private final Map<String, SortedMap<Integer, Double>> lines = new LinkedHashMap<>();

    Chart(String title, String xAxis, String yAxis) {
        chart = new XYChartBuilder()
                .width(900)
                .height(500)
                .title(title)
                .xAxisTitle(xAxis)
                .yAxisTitle(yAxis)
                .build();
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(Color.WHITE);
        style.setLegendBorderColor(Color.WHITE);
        style.setChartTitleFont(FONT.deriveFont(Font.BOLD, 17));
        style.setLegendFont(FONT);
        style.setAxisTitleFont(FONT);
        style.setAxisTickLabelsFont(FONT);
        style.setLocale(Locale.US);
        style.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
        style.setDecimalPattern("#,##0.####");
    }

    Chart logX() {
        chart.getStyler().setXAxisLogarithmic(true);
        return this;
    }

    Chart logY() {
        chart.getStyler().setYAxisLogarithmic(true);
        return this;
    }

    /** Reserves a colour, so that a line has the same one in charts that lack others. */
    void series(String name) {
        lines.putIfAbsent(name, new TreeMap<>());
    }

    void add(String series, int x, double y) {
        lines.computeIfAbsent(series, name -> new TreeMap<>()).put(x, y);
    }

    /** Links the picture in the report. A chart without points is left out. */
    void save(Report report, String name) {
        Iterator<Color> colours = COLOURS.iterator();
        lines.forEach((series, points) -> {
            Color colour = colours.next();
            if (!points.isEmpty()) {
                chart.addSeries(series, List.copyOf(points.keySet()), List.copyOf(points.values()))
                        .setMarkerColor(colour)
                        .setLineColor(colour);
            }
        });
        if (chart.getSeriesMap().isEmpty()) {
            return;
        }
        chart.getStyler().setLegendVisible(lines.size() > 1);
        try {
            BitmapEncoder.saveBitmap(chart, report.path(name + ".png").toString(), BitmapEncoder.BitmapFormat.PNG);
        } catch (IOException e) {
            throw new BenchmarkException("Cannot save the chart " + name + ". Name another folder with --output.", e);
        }
        report.note("![" + chart.getTitle() + "](" + name + ".png)");
    }
}
