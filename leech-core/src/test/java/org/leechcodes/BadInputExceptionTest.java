package org.leechcodes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BadInputExceptionTest {
  @Test
  void eachFrontSpellsThePatternsSettingsAndLeavesTheUsersTextAlone() {
    BadInputException refusal =
        new BadInputException("{code-rate} and {n} cannot be '%s'", "{p} $1").at("a{b}.csv");
    assertThat(refusal.getMessage()).isEqualTo("a{b}.csv: codeRate and n cannot be '{p} $1'");
    assertThat(refusal.getMessage(name -> "$" + name))
        .isEqualTo("a{b}.csv: $code-rate and $n cannot be '{p} $1'");
  }
}
