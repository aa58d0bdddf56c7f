package org.leechcodes.sim.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis from a power of ten up to 1, with labels such as 10⁻³ as plain text. */
final class DecadeAxis extends LogAxis {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final int decades;

  DecadeAxis(String label, int decades) {
    super(label);
    this.decades = decades;
    setRange(Math.pow(10, -decades), 1.25);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    List<NumberTick> ticks = new ArrayList<>();
    int stride = 1 + decades / 16;
    for (int decade = 0; decade <= decades; decade += stride) {
      StringBuilder label = new StringBuilder(decade == 0 ? "1" : "10⁻");
      (decade == 0 ? "" : Integer.toString(decade))
          .chars()
          .forEach(digit -> label.append(SUPERSCRIPTS.charAt(digit - '0')));
      ticks.add(tick(TickType.MAJOR, Math.pow(10, -decade), label.toString()));
      for (int multiple = 2; multiple < 10 && decade > 0 && stride == 1; multiple++) {
        ticks.add(tick(TickType.MINOR, multiple * Math.pow(10, -decade), ""));
      }
    }
    return ticks;
  }

  private static NumberTick tick(TickType type, double value, String label) {
    return new NumberTick(type, value, label, TextAnchor.CENTER_RIGHT, TextAnchor.CENTER_RIGHT, 0);
  }
}
