package io.fedit.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The answers of all contestants, by name, for one instance and seed. */
record Heat(Task task, long seed, Map<String, Answer> answers) {
  Answer answer(String contestant) {
    return Objects.requireNonNull(answers.get(contestant));
  }

  /** Returns a line for each error, and each contradiction of what is known or another found. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    answers.forEach(
        (name, answer) -> {
          String run = name + " on " + task.name() + ", seed " + seed + ": ";
          if (answer.status().equals(Answer.ERROR)) {
            faults.add(run + answer.note());
          }
          task.contradiction(answer)
              .or(
                  () ->
                      answers.entrySet().stream()
                          .filter(
                              other ->
                                  other.getValue().cost() != null
                                      && answer.refutes(other.getValue().cost()))
                          .map(other -> "it rules out the cost that " + other.getKey() + " found")
                          .findFirst())
              .ifPresent(cause -> faults.add(run + cause));
        });
    return faults;
  }
}
