/** Many runs of one experiment: surveys, studies, and maps of where a step ends. */
@org.jspecify.annotations.NullMarked
package rankone.experiment.batch;
