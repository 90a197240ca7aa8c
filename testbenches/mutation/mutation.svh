// Which of the mutants that are built in is the live one.
package mutation;
  int number = $c32("(getenv(\"MUTANT\") ? atoi(getenv(\"MUTANT\")) : 0)");
endpackage
