package org.leechcodes.cli;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadUsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "info --preset paper -n 10000 | 9984 and 10008",
        "info -p 15 | 15 = 3 x 5",
        "info -p 263 | 2 to 257",
        "info -n 99999999999 | 33554432",
        "info -n 33554424 -p 257 | of memory",
        "info -n 0 | -n must be",
        "info --dc 0 | d_c",
        "info --alpha 0 | alpha",
        "info --alpha 2000000000 | too large",
        "info --dc 6 --dr 6 -n 24 | too short",
        "info --preset nope | nope",
        "info --shaping nope | nope",
        "info --code nowhere.alist | no such file",
        "simulate | exactly one of",
        "simulate --ebn0 1 --vnr 1 | exactly one of",
        "simulate --ebn0 10:0.1:9 | backward",
        "simulate --ebn0 9:0:10 | positive step",
        "simulate --ebn0 9:1e-9:10 | more than 10000",
        "simulate --ebn0 9:10 | start:step:stop",
        "simulate --ebn0 9,,10 | empty",
        "simulate --ebn0 NaN | 'NaN'",
        "simulate --ebn0 1e9 | outside",
        "simulate --ebn0 9 --shaping none | use --vnr",
        "simulate --ebn0 9 --threads 0 | --threads",
        "simulate --ebn0 9 --max-frames 0 | --max-frames",
        "simulate --ebn0 9 --max-frames 1.5 | --max-frames",
        "simulate --ebn0 9 --max-time NaN | --max-time",
        "simulate --ebn0 9 --max-iterations 0 | iteration limit",
        "simulate --ebn0 9 --target-fer NaN | --target-fer",
        "simulate --ebn0 9 --shard 4/4 | 4/4",
        "simulate --ebn0 9 -n 48 -o nowhere/r.json | cannot write",
        "info --preset strong -n 498 | at least 500",
        "info --rate 3 | 2.2, 2.7",
        "info --degrees 10:0.9 | information columns",
        "info --degrees 10 | DEGREE:SHARE",
        "info --dc 3 --code-rate 1/2 | one pair",
        "info --code-rate 1/0 | code rate",
        "info --shaping trellis --states 100 | 4096",
        "info --states 64 | apply to a trellis",
        "info --shaping pam --dither | need a shaping lattice",
        "info --redraw | --code FILE",
        "threshold --search --max-degree 2 | largest degree",
        "encode - -o - --format npy -n 500 | only raw",
        "channel - -o - | exactly one of",
        "decode - -o - --gain -1 -n 500 | --gain",
        "threshold --search --population 6000 | follows the noise",
        "frobnicate | frobnicate",
        "info --degrees 64:0.4 --preset strong -n 1000 | lower degrees",
        "info --transpose | need --code",
        "info --systematic last | needs --code",
        "lattice e8 --gram | applies to a file",
        "threshold --dc 1 --dr 3 | no threshold",
        "encode - -o - --datatype cf16 | cf16",
        "decode - -o - -n 500 --skip -1 | --skip",
        "decode - -o - -n 500 --skip 5 | past the end",
        "plot \ufffd.csv -o x.svg | locale",
      })
  void getsOneLineAndStatusTwo(String line, String cause) {
    Run.of(line).assertRefused(cause.replace("'", ""));
  }
}
