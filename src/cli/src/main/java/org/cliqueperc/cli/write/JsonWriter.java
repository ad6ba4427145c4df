package org.cliqueperc.cli.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.cliqueperc.graph.IntLists;
import org.cliqueperc.measure.BestCommunities;
import org.cliqueperc.measure.LevelStatistics;
import org.cliqueperc.measure.Recommendation;
import org.cliqueperc.percolation.Level;
import org.jspecify.annotations.Nullable;

/** Every computed level, or the best communities, as JSON. Its keys are the columns of the procedures. */
public final class JsonWriter {
    private final Findings findings;
    private final JsonGenerator json;

    private JsonWriter(Findings findings, JsonGenerator json) {
        this.findings = findings;
        this.json = json;
    }

    public static void write(Findings findings, Writer out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            new JsonWriter(findings, json).writeDocument();
        }
        out.write('\n');
    }

    private void writeDocument() throws IOException {
        json.writeStartObject();
        json.writeNumberField("nodes", findings.graph().vertexCount());
        json.writeNumberField("edges", findings.graph().edgeCount());
        BestCommunities best = findings.best();
        MeasuredLevel bestRow = findings.bestRow();
        if (best != null && bestRow != null) {
            json.writeObjectFieldStart("statistics");
            writeMeasures(bestRow);
            json.writeEndObject();
            writeBest(best);
        } else {
            Recommendation recommendation = findings.recommendation();
            json.writeArrayFieldStart("levels");
            for (int index = 0; index < findings.table().size(); index++) {
                writeLevel(findings.table().get(index), recommendation != null && recommendation.index() == index);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void writeLevel(MeasuredLevel row, boolean isRecommended) throws IOException {
        Level level = row.level();
        json.writeStartObject();
        json.writeNumberField("k", level.k());
        if (row.intensity() != null) {
            writeOrNull("intensity", row.intensity());
        }
        writeMeasures(row);
        json.writeBooleanField("recommended", isRecommended);
        json.writeArrayFieldStart("communities");
        for (int id = 0; id < level.count(); id++) {
            json.writeStartObject();
            json.writeNumberField("id", id);
            writeOrNull("parentId", level.parent(id) == Level.NO_PARENT ? null : level.parent(id));
            writeMembers(level.communities(), id);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeBest(BestCommunities best) throws IOException {
        json.writeArrayFieldStart("best");
        for (int id = 0; id < best.count(); id++) {
            json.writeStartObject();
            json.writeNumberField("id", id);
            json.writeNumberField("k", best.k(id));
            json.writeNumberField("score", best.score(id));
            writeMembers(best.communities(), id);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeMeasures(MeasuredLevel row) throws IOException {
        LevelStatistics level = row.statistics();
        json.writeNumberField("communityCount", level.communityCount());
        json.writeNumberField("coveredNodes", level.coveredNodes());
        json.writeNumberField("overlappingNodes", level.overlappingNodes());
        json.writeNumberField("largestSize", level.largestSize());
        json.writeNumberField("largestShare", level.largestShare());
        writeOrNull("sizeRatio", level.sizeRatio());
        json.writeNumberField("entropy", level.entropy());
        json.writeNumberField("modularity", level.modularity());
        writeOrNull("weightedModularity", level.weightedModularity());
        json.writeObjectFieldStart("communityDistribution");
        for (Map.Entry<String, Object> percentile : level.sizeDistribution().entrySet()) {
            writeOrNull(percentile.getKey(), percentile.getValue());
        }
        json.writeEndObject();
        MeasuredLevel.Agreement agreement = row.agreement();
        if (agreement != null) {
            json.writeNumberField("f1", agreement.f1());
            json.writeNumberField("nmi", agreement.nmi());
        }
    }

    private void writeMembers(IntLists communities, int id) throws IOException {
        json.writeArrayFieldStart("members");
        for (int at = communities.start(id); at < communities.end(id); at++) {
            json.writeString(findings.names().get(communities.item(at)));
        }
        json.writeEndArray();
    }

    private void writeOrNull(String key, @Nullable Object number) throws IOException {
        json.writeObjectField(key, number);
    }
}
