package org.pincer.test.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Random models and goals get true answers. {@link Campaign} lists the system properties. */
class RandomCasesTest {
  @Test
  void everyClaimIsTrue() {
    Campaign campaign = Campaign.run(1000);
    assertTrue(campaign.isClean(), campaign::report);
    // Answers that claimed nothing would pass too.
    for (String claim : List.of("unique", "inner", "optimum", "infeasible")) {
      assertTrue(campaign.count(claim) >= campaign.count("cases") / 100, campaign::report);
    }
    assertTrue(
        campaign.count(Certificates.CERTIFIED) >= campaign.count("cases") / 3, campaign::report);
  }

  @Test
  void aSeedFixesItsCase() {
    for (long seed = 1; seed <= 50; seed++) {
      assertEquals(Case.of(seed).toString(), Case.of(seed).toString());
    }
  }
}
