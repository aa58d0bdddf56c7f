package org.leechcodes.sim.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leechcodes.Note;
import org.leechcodes.constellation.NoiseScale;
import org.leechcodes.io.internal.TextDecoding;

class CurveGroupsTest {
  private final List<Note> notes = new ArrayList<>();

  private String curves(String lines) {
    return new CurveTable(
            "t.csv",
            new TextDecoding.Text(lines.replace('/', '\n'), false),
            new TableSettings(null, false, notes::add))
        .read(NoiseScale.EBN0, Metric.FER).stream()
            .map(curve -> curve.label() + ":" + curve.marks().size())
            .collect(Collectors.joining(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "code,ebn0,fer/short,1,0.5/short,2,0.1/long,1,0.3/long,2,0.01 | short:2;long:2",
        "code,ebn0,fer/short,1,0.5/short,2,0.1/long,1.5,0.3/long,2.5,0.01 | short:2;long:2",
        "ebn0,fer,n,k/1,0.5,10,5/1.5,0.3,20,10/2,0.1,10,5/2.5,0.01,20,10 | n = 10:2;n = 20:2",
        "seconds,ebn0,fer,tries/1.5,1,0.5,0/2.5,2,0.1,0/3.5,1,0.3,8/4.5,2,0.01,8 | tries = 0:2;tries = 8:2",
        "a,b,ebn0,fer/1,1,1,0.5/1,2,1,0.4/2,1,1,0.3/1,1,2,0.2/1,2,2,0.1/2,1,2,0.1 | a = 1, b = 1:2;a = 1, b = 2:2;a = 2, b = 1:2",
        "label,n,ebn0,fer/x,10,1,0.5/x,10,2,0.1/x,20,1,0.3/x,20,2,0.01/y,10,1,0.2 | x, n = 10:2;x, n = 20:2;y:1",
        "ebn0,fer/1,0.5/2,0.1/ebn0,fer/1,0.3/2,0.01 | t, part = 1:2;t, part = 2:2",
        "ebn0,fer/1,0.5/2,0.1/ebn0,fer/3,0.03/4,0.01 | t:4",
        "ebn0,fer,stop,tries,note/1,0.5,min-errors,5,/2,0.1,min-errors,5,/3,0.01,max-frames,9,floor/4,0.01,max-frames,9,floor | t:4"
      })
  void aLongTableIsSplitByTheColumnsThatNameItsCurves(String table, String expected) {
    assertThat(curves(table)).isEqualTo(expected);
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 0.5/2 0.1/1 0.3/2 0.01",
        "ebn0,fer,seconds/1,0.5,1.5/2,0.1,2.5/1,0.3,3.5/2,0.01,4.5"
      })
  void levelsThatRepeatWithNothingToTellThemApartGetAWarning(String table) {
    assertThat(curves(table)).isEqualTo("t:4");
    assertThat(notes).singleElement().extracting(Note::text).asString().contains("levels repeat");
  }
}
