#lang racket
;; The benchmark's work in PLT Redex. `racket arith.rkt SIZE` lists every term of at most SIZE nodes
;; and runs each to its normal form. It prints the terms, the steps and the seconds that this took.
(require redex/reduction-semantics)

(define-language arith
  (t ::= true false zero (succ t) (pred t) (iszero t) (if t t t))
  (nv ::= zero (succ nv))
  (E ::= hole (succ E) (pred E) (iszero E) (if E t t)))

(define step
  (context-closure
   (reduction-relation
    arith
    (--> (if true t_2 t_3) t_2)
    (--> (if false t_2 t_3) t_3)
    (--> (pred zero) zero)
    (--> (pred (succ nv)) nv)
    (--> (iszero zero) true)
    (--> (iszero (succ nv)) false))
   arith E))

(define listed (make-hasheqv '((1 . (true false zero)))))

(define (terms-of size)
  (hash-ref! listed size
             (λ ()
               (append
                (for*/list ([t (terms-of (- size 1))] [operator '(succ pred iszero)])
                  (list operator t))
                (for*/list ([i (in-range 1 size)]
                            [j (in-range 1 (- size i 1))]
                            [t1 (terms-of i)]
                            [t2 (terms-of j)]
                            [t3 (terms-of (- size i j 1))])
                  (list 'if t1 t2 t3))))))

(define (steps-from t)
  (for/sum ([next (apply-reduction-relation step t)])
    (+ 1 (steps-from next))))

(define largest (string->number (vector-ref (current-command-line-arguments) 0)))
(define start (current-inexact-monotonic-milliseconds))
(define-values (terms steps)
  (for*/fold ([terms 0] [steps 0]) ([size (in-range 1 (+ largest 1))] [t (terms-of size)])
    (values (+ terms 1) (+ steps (steps-from t)))))
(printf "[~a, ~a, ~a]\n" terms steps (/ (- (current-inexact-monotonic-milliseconds) start) 1000.0))
