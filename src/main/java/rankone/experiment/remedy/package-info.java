/** The search for a change of settings that mends a run. Each change is run before it is offered. */
@org.jspecify.annotations.NullMarked
package rankone.experiment.remedy;
