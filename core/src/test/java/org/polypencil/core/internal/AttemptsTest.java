package org.polypencil.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.Note;

class AttemptsTest {
    private static final Note NOTE = Note.of(Note.Code.UNDECIDED, "take care");

    private static Integer stall() {
        throw new NoConvergenceException("stalled");
    }

    @Test
    void theFirstSoundAnswerWinsWithItsOwnNotesOnly() {
        Attempts<String, Integer> attempts = new Attempts<>();

        attempts.then("stalls", AttemptsTest::stall)
                .thenIfSound("unsound", () -> {
                    attempts.note(Note.of(Note.Code.DIGITS_LOST, "dropped"));
                    return Optional.empty();
                })
                .then("over budget", () -> {
                    new Work("a test", 1).spend(2);
                    return 1;
                })
                .then("sound", () -> {
                    attempts.note(NOTE);
                    return 2;
                })
                .then("never", () -> 3);

        assertThat(attempts.outcome()).isEqualTo(new Attempts.Outcome<>("sound", 2, List.of(NOTE)));
        assertThat(attempts.limitsPassed()).isEqualTo(1);
    }

    @Test
    void failureIsNeverAnAnswer() {
        Attempts<String, Integer> attempts = new Attempts<String, Integer>().then("stalls", AttemptsTest::stall);

        assertThatThrownBy(attempts::outcome).hasMessage("stalled");
        assertThatThrownBy(() -> attempts.onlyAfter(failure -> false)).hasMessage("stalled");
    }
}
