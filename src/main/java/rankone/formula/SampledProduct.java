package rankone.formula;

/** A coefficient times one function for each direction, given by its samples. Equal functions share their array. */
public record SampledProduct(double coefficient, double[][] factors) {}
