/* Numerals are written in decimal. */
pred 3;
iszero (succ (pred 0));

if iszero (pred 1)
then 2
else 0;   /* A term may take several lines. */

succ (iszero 0);   /* This one gets stuck. */
