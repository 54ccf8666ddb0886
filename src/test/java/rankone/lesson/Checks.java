package rankone.lesson;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a test of what a lesson says, at its start or after one of its tries. The test is given the run that the student
 * then sees. After a try it is also given the choice that the lesson calls the right prediction.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Test
@ExtendWith(LessonStages.class)
@interface Checks {
    String lesson();

    /** The label of the try. It is empty for the lesson's start. */
    String attempt() default "";
}
