package org.leechcodes.sim.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.Json;
import org.leechcodes.sim.Counts;
import org.leechcodes.sim.DesignSummary;
import org.leechcodes.sim.Estimate;
import org.leechcodes.sim.Point;
import org.leechcodes.sim.Results;

/** A point's figures by name, as in CSV and JSON. Later releases only add columns, at the end. */
public final class Columns {
  /** The columns, in order. */
  public static final List<String> NAMES =
      List.of(
          ("ebn0_db,snr_db,vnr_db,gap_db,rate,power,frames,frame_errors,symbol_errors,fer,fer_low,fer_high,ser,mean_iterations,seconds,stop,"
                  + "esn0_db,ser_low,ser_high,detected_errors,undetected_errors,bit_errors,ber")
              .split(","));

  private Columns() {}

  /** Returns a point's figures. One that does not apply is null. */
  public static ObjectNode of(Results results, Point point) {
    DesignSummary design = results.design();
    Counts counts = point.counts();
    ObjectNode row = Json.object();
    NAMES.forEach(row::putNull);
    for (NoiseScale scale : NoiseScale.values()) {
      Json.put(row, Json.word(scale) + "_db", results.level(point, scale));
    }
    Json.put(row, "rate", Double.isNaN(design.power()) ? Double.NaN : design.rate());
    Json.put(row, "power", design.power());
    row.put("frames", counts.frames())
        .put("frame_errors", counts.frameErrors())
        .put("symbol_errors", counts.symbolErrors());
    put(row, "fer", counts.fer());
    put(row, "ser", counts.ser(design.length()));
    Json.put(row, "mean_iterations", (double) counts.iterations() / counts.frames());
    row.put("seconds", Math.rint(point.seconds() * 1e6) / 1e6).put("stop", Json.word(point.stop()));
    row.put("detected_errors", counts.frameErrors() - counts.undetectedErrors());
    row.put("undetected_errors", counts.undetectedErrors()).put("bit_errors", counts.bitErrors());
    Json.put(row, "ber", (double) counts.bitErrors() / counts.frames() / design.bits());
    return row;
  }

  /** Returns a point's line of CSV, without the newline. Rates have seven significant digits. */
  public static String csv(Results results, Point point) {
    ObjectNode row = of(results, point);
    return CSVFormat.DEFAULT.format(NAMES.stream().map(name -> cell(row.get(name))).toArray());
  }

  private static @Nullable String cell(JsonNode value) {
    if (!value.isDouble()) {
      return value.isNull() ? null : value.asText();
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value.doubleValue()).round(new MathContext(7)).stripTrailingZeros();
    return rounded.scale() <= 0 ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
  }

  private static void put(ObjectNode row, String name, Estimate estimate) {
    Json.put(row, name, estimate.value());
    Json.put(row, name + "_low", estimate.low());
    Json.put(row, name + "_high", estimate.high());
  }
}
