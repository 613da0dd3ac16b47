; Generated from passes/lcases/prelude.lc by go generate ./passes/lcases. DO NOT EDIT.
(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (or-type Possibly[] (A) (case the_value A) (case no_value ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))
  (or-type Error[]OrResult[] (A B) (case error A) (case result B))

  (define undefined (for-all (A) () A)
    (apply (global %fail A) (text "undefined was evaluated")))

  (define show_error (for-all (A) () (=> (type ListOf[]s Char) A))
    (global %fail A))

  (define show_err (for-all (A) () (=> (type ListOf[]s Char) A))
    (global %fail A))

  (define id (for-all (A) () (=> A A))
    (lambda (x.1) A x.1))

  (define not (=> Bool Bool)
    (lambda (subject.1) Bool
      (cases subject.1
        (row (is true ()) (make Bool false ()))
        (row (is false ()) (make Bool true ())))))

  (define max (for-all (T) ((claim []Can_Be_Less_Than[] T T)) (=> (x T T) T))
    (lambda (a.1 b.1) (x T T)
      (let subject.1 (apply (global < T T) a.1 b.1)
        (cases subject.1
          (row (is true ()) b.1)
          (row (is false ()) a.1)))))

  (define min (for-all (T) ((claim []Can_Be_Less_Than[] T T)) (=> (x T T) T))
    (lambda (a.1 b.1) (x T T)
      (let subject.1 (apply (global < T T) b.1 a.1)
        (cases subject.1
          (row (is true ()) b.1)
          (row (is false ()) a.1)))))

  (proposition []And[]Add_To[] (A B C) + (=> (x A B) C))
  (proposition []Minus[]Has_Type[] (A B C) - (=> (x A B) C))
  (proposition []And[]Multiply_To[] (A B C) * (=> (x A B) C))
  (proposition []Divided_By[]Has_Type[] (A B C) / (=> (x A B) C))
  (proposition []To_The[]Has_Type[] (A B C) ^ (=> (x A B) C))

  (theorem () (claim []And[]Add_To[] Int Int Int)
    (define + (=> (x Int Int) Int)
      (global %int_add)))

  (theorem () (claim []And[]Add_To[] Real Real Real)
    (define + (=> (x Real Real) Real)
      (global %real_add)))

  (theorem () (claim []And[]Add_To[] Int Real Real)
    (define + (=> (x Int Real) Real)
      (lambda (a.1 b.1) (x Int Real)
        (apply (global %real_add) (apply (global %int_to_real) a.1) b.1))))

  (theorem () (claim []And[]Add_To[] Real Int Real)
    (define + (=> (x Real Int) Real)
      (lambda (a.1 b.1) (x Real Int)
        (apply (global %real_add) a.1 (apply (global %int_to_real) b.1)))))

  (theorem () (claim []Minus[]Has_Type[] Int Int Int)
    (define - (=> (x Int Int) Int)
      (global %int_sub)))

  (theorem () (claim []Minus[]Has_Type[] Real Real Real)
    (define - (=> (x Real Real) Real)
      (global %real_sub)))

  (theorem () (claim []Minus[]Has_Type[] Int Real Real)
    (define - (=> (x Int Real) Real)
      (lambda (a.1 b.1) (x Int Real)
        (apply (global %real_sub) (apply (global %int_to_real) a.1) b.1))))

  (theorem () (claim []Minus[]Has_Type[] Real Int Real)
    (define - (=> (x Real Int) Real)
      (lambda (a.1 b.1) (x Real Int)
        (apply (global %real_sub) a.1 (apply (global %int_to_real) b.1)))))

  (theorem () (claim []And[]Multiply_To[] Int Int Int)
    (define * (=> (x Int Int) Int)
      (global %int_mul)))

  (theorem () (claim []And[]Multiply_To[] Real Real Real)
    (define * (=> (x Real Real) Real)
      (global %real_mul)))

  (theorem () (claim []And[]Multiply_To[] Int Real Real)
    (define * (=> (x Int Real) Real)
      (lambda (a.1 b.1) (x Int Real)
        (apply (global %real_mul) (apply (global %int_to_real) a.1) b.1))))

  (theorem () (claim []And[]Multiply_To[] Real Int Real)
    (define * (=> (x Real Int) Real)
      (lambda (a.1 b.1) (x Real Int)
        (apply (global %real_mul) a.1 (apply (global %int_to_real) b.1)))))

  (theorem () (claim []Divided_By[]Has_Type[] Int Int Real)
    (define / (=> (x Int Int) Real)
      (lambda (a.1 b.1) (x Int Int)
        (apply (global %real_div) (apply (global %int_to_real) a.1)
          (apply (global %int_to_real) b.1)))))

  (theorem () (claim []Divided_By[]Has_Type[] Real Real Real)
    (define / (=> (x Real Real) Real)
      (global %real_div)))

  (theorem () (claim []Divided_By[]Has_Type[] Int Real Real)
    (define / (=> (x Int Real) Real)
      (lambda (a.1 b.1) (x Int Real)
        (apply (global %real_div) (apply (global %int_to_real) a.1) b.1))))

  (theorem () (claim []Divided_By[]Has_Type[] Real Int Real)
    (define / (=> (x Real Int) Real)
      (lambda (a.1 b.1) (x Real Int)
        (apply (global %real_div) a.1 (apply (global %int_to_real) b.1)))))

  (theorem () (claim []To_The[]Has_Type[] Int Int Int)
    (define ^ (=> (x Int Int) Int)
      (lambda (a.1 b.1) (x Int Int)
        (let subject.1 (apply (global %int_lt) b.1 0)
          (cases subject.1
            (row (is true ())
              (apply (global %fail Int)
                (text ("an Int cannot be raised to a negative " "power; use a Real"))))
            (row (is false ()) (apply (global %power) 1 a.1 b.1)))))))

  (theorem () (claim []To_The[]Has_Type[] Real Real Real)
    (define ^ (=> (x Real Real) Real)
      (global %real_power)))

  (theorem () (claim []To_The[]Has_Type[] Int Real Real)
    (define ^ (=> (x Int Real) Real)
      (lambda (a.1 b.1) (x Int Real)
        (apply (global %real_power) (apply (global %int_to_real) a.1) b.1))))

  (theorem () (claim []To_The[]Has_Type[] Real Int Real)
    (define ^ (=> (x Real Int) Real)
      (lambda (a.1 b.1) (x Real Int)
        (let subject.1 (apply (global %int_eq) (apply (global %quotient) b.1 9007199254740992) 0)
          (cases subject.1
            (row (is true ()) (apply (global %real_power) a.1 (apply (global %int_to_real) b.1)))
            (row (is false ())
              (apply (global %huge_power) a.1 b.1 (apply (global %remainder) b.1 2048))))))))

  (define %real_power (=> (x Real Real) Real)
    (lambda (a.1 b.1) (x Real Real)
      (let subject.1 (apply (global %real_eq) b.1 2.0)
        (cases subject.1
          (row (is true ()) (apply (global %real_mul) a.1 a.1))
          (row (is false ())
            (let subject.2
              (if (apply (global %real_eq) b.1 0.5)
                (apply (global %real_gt) a.1 0.0)
                (make Bool false ()))
              (cases subject.2
                (row (is true ()) (apply (global %real_sqrt) a.1))
                (row (is false ()) (apply (global %real_pow) a.1 b.1)))))))))

  (define %huge_power (=> (x Real Int Int) Real)
    (lambda (a.1 b.1 low.1) (x Real Int Int)
      (apply (global %real_mul)
        (apply (global %real_pow) a.1
          (apply (global %int_to_real) (apply (global %int_sub) b.1 low.1)))
        (apply (global %real_pow) a.1 (apply (global %int_to_real) low.1)))))

  (define %power (=> (x Int Int Int) Int)
    (lambda (product.1 base.1 subject.1) (x Int Int Int)
      (cases subject.1
        (row 0 product.1)
        (row 1 (apply (global %int_mul) product.1 base.1))
        (row (bind n.1)
          (let subject.2 (apply (global even) n.1)
            (cases subject.2
              (row (is true ())
                (apply (global %power) product.1 (apply (global %int_mul) base.1 base.1)
                  (apply (global %quotient) n.1 2)))
              (row (is false ())
                (apply (global %power) (apply (global %int_mul) product.1 base.1)
                  (apply (global %int_mul) base.1 base.1) (apply (global %quotient) n.1 2)))))))))

  (theorem () (claim []And[]Add_To[] (type ListOf[]s A) (type ListOf[]s A) (type ListOf[]s A))
    (define + (for-all (A) () (=> (x (type ListOf[]s A) (type ListOf[]s A)) (type ListOf[]s A)))
      (global %append A)))

  (theorem () (claim []And[]Add_To[] A (type ListOf[]s A) (type ListOf[]s A))
    (define + (for-all (A) () (=> (x A (type ListOf[]s A)) (type ListOf[]s A)))
      (lambda (x.1 l.1) (x A (type ListOf[]s A))
        (make (type ListOf[]s A) non_empty_l (tuple x.1 l.1)))))

  (theorem () (claim []And[]Add_To[] (type ListOf[]s A) A (type ListOf[]s A))
    (define + (for-all (A) () (=> (x (type ListOf[]s A) A) (type ListOf[]s A)))
      (lambda (l.1 x.1) (x (type ListOf[]s A) A) (apply (global %append A) l.1 (list-of A x.1)))))

  (theorem () (claim []And[]Add_To[] Char Char (type ListOf[]s Char))
    (define + (=> (x Char Char) (type ListOf[]s Char))
      (lambda (a.1 b.1) (x Char Char) (list-of Char a.1 b.1))))

  (theorem ((claim []Has_String_Repr A))
    (claim []And[]Add_To[] (type ListOf[]s Char) A (type ListOf[]s Char))
    (define +
      (for-all (A) ((claim []Has_String_Repr A))
        (=> (x (type ListOf[]s Char) A) (type ListOf[]s Char)))
      (lambda (s.1 x.1) (x (type ListOf[]s Char) A)
        (apply (global %append Char) s.1 (apply (global to_string A) x.1)))))

  (theorem ((claim []Has_String_Repr A))
    (claim []And[]Add_To[] A (type ListOf[]s Char) (type ListOf[]s Char))
    (define +
      (for-all (A) ((claim []Has_String_Repr A))
        (=> (x A (type ListOf[]s Char)) (type ListOf[]s Char)))
      (lambda (x.1 s.1) (x A (type ListOf[]s Char))
        (apply (global %append Char) (apply (global to_string A) x.1) s.1))))

  (theorem () (claim []And[]Multiply_To[] Int (type ListOf[]s Char) (type ListOf[]s Char))
    (define * (=> (x Int (type ListOf[]s Char)) (type ListOf[]s Char))
      (lambda (n.1 s.1) (x Int (type ListOf[]s Char))
        (apply (global %repeat) n.1 s.1 (list-of Char)))))

  (theorem () (claim []And[]Multiply_To[] Int Char (type ListOf[]s Char))
    (define * (=> (x Int Char) (type ListOf[]s Char))
      (lambda (n.1 c.1) (x Int Char) (apply (global %repeat) n.1 (list-of Char c.1) (list-of Char)))
      ))

  (theorem () (claim []Minus[]Has_Type[] (type ListOf[]s Char) Char (type ListOf[]s Char))
    (define - (=> (x (type ListOf[]s Char) Char) (type ListOf[]s Char))
      (lambda (s.1 c.1) (x (type ListOf[]s Char) Char)
        (apply (global filter[]with Char) s.1
          (lambda (missing.1) Char (apply (global %char_ne) missing.1 c.1))))))

  (define %repeat (=> (x Int (type ListOf[]s Char) (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (n.1 s.1 done.1) (x Int (type ListOf[]s Char) (type ListOf[]s Char))
      (let subject.1 (apply (global %int_gt) n.1 0)
        (cases subject.1
          (row (is true ())
            (apply (global %repeat) (apply (global %minus) n.1 1) s.1
              (apply (global %append Char) s.1 done.1)))
          (row (is false ()) done.1)))))

  (proposition []And[]Can_Be_Equal (A B) = (=> (x A B) Bool))

  (theorem () (claim []And[]Can_Be_Equal Int Int)
    (define = (=> (x Int Int) Bool)
      (global %int_eq)))

  (theorem () (claim []And[]Can_Be_Equal Real Real)
    (define = (=> (x Real Real) Bool)
      (global %real_eq)))

  (theorem () (claim []And[]Can_Be_Equal Char Char)
    (define = (=> (x Char Char) Bool)
      (global %char_eq)))

  (theorem () (claim []And[]Can_Be_Equal Int Real)
    (define = (=> (x Int Real) Bool)
      (lambda (a.1 b.1) (x Int Real)
        (apply (global %real_eq) (apply (global %int_to_real) a.1) b.1))))

  (theorem () (claim []And[]Can_Be_Equal Real Int)
    (define = (=> (x Real Int) Bool)
      (lambda (a.1 b.1) (x Real Int)
        (apply (global %real_eq) a.1 (apply (global %int_to_real) b.1)))))

  (proposition []Can_Be_Less_Than[] (A B) < (=> (x A B) Bool))

  (theorem () (claim []Can_Be_Less_Than[] Int Int)
    (define < (=> (x Int Int) Bool)
      (global %int_lt)))

  (theorem () (claim []Can_Be_Less_Than[] Real Real)
    (define < (=> (x Real Real) Bool)
      (global %real_lt)))

  (theorem () (claim []Can_Be_Less_Than[] Char Char)
    (define < (=> (x Char Char) Bool)
      (global %char_lt)))

  (theorem () (claim []Can_Be_Less_Than[] Int Real)
    (define < (=> (x Int Real) Bool)
      (lambda (a.1 b.1) (x Int Real)
        (apply (global %real_lt) (apply (global %int_to_real) a.1) b.1))))

  (theorem () (claim []Can_Be_Less_Than[] Real Int)
    (define < (=> (x Real Int) Bool)
      (lambda (a.1 b.1) (x Real Int)
        (apply (global %real_lt) a.1 (apply (global %int_to_real) b.1)))))

  (proposition []And[]Can_Be_Unequal (A B) != (=> (x A B) Bool))

  (theorem () (claim []And[]Can_Be_Unequal Int Int)
    (define != (=> (x Int Int) Bool)
      (global %int_ne)))

  (theorem () (claim []And[]Can_Be_Unequal Real Real)
    (define != (=> (x Real Real) Bool)
      (global %real_ne)))

  (theorem () (claim []And[]Can_Be_Unequal Char Char)
    (define != (=> (x Char Char) Bool)
      (global %char_ne)))

  (proposition []Can_Be_Greater_Than[] (A B) > (=> (x A B) Bool))

  (theorem () (claim []Can_Be_Greater_Than[] Int Int)
    (define > (=> (x Int Int) Bool)
      (global %int_gt)))

  (theorem () (claim []Can_Be_Greater_Than[] Real Real)
    (define > (=> (x Real Real) Bool)
      (global %real_gt)))

  (theorem () (claim []Can_Be_Greater_Than[] Char Char)
    (define > (=> (x Char Char) Bool)
      (global %char_gt)))

  (proposition []Can_Be_Le_Or_Eq_To[] (A B) <= (=> (x A B) Bool))

  (theorem () (claim []Can_Be_Le_Or_Eq_To[] Int Int)
    (define <= (=> (x Int Int) Bool)
      (global %int_le)))

  (theorem () (claim []Can_Be_Le_Or_Eq_To[] Real Real)
    (define <= (=> (x Real Real) Bool)
      (global %real_le)))

  (theorem () (claim []Can_Be_Le_Or_Eq_To[] Char Char)
    (define <= (=> (x Char Char) Bool)
      (global %char_le)))

  (proposition []Can_Be_Gr_Or_Eq_To[] (A B) >= (=> (x A B) Bool))

  (theorem () (claim []Can_Be_Gr_Or_Eq_To[] Int Int)
    (define >= (=> (x Int Int) Bool)
      (global %int_ge)))

  (theorem () (claim []Can_Be_Gr_Or_Eq_To[] Real Real)
    (define >= (=> (x Real Real) Bool)
      (global %real_ge)))

  (theorem () (claim []Can_Be_Gr_Or_Eq_To[] Char Char)
    (define >= (=> (x Char Char) Bool)
      (global %char_ge)))

  (theorem ((claim []And[]Can_Be_Equal A B)) (claim []And[]Can_Be_Unequal A B)
    (define != (for-all (A B) ((claim []And[]Can_Be_Equal A B)) (=> (x A B) Bool))
      (lambda (a.1 b.1) (x A B) (apply (global not) (apply (global = A B) a.1 b.1)))))

  (theorem ((claim []Can_Be_Less_Than[] B A)) (claim []Can_Be_Greater_Than[] A B)
    (define > (for-all (A B) ((claim []Can_Be_Less_Than[] B A)) (=> (x A B) Bool))
      (lambda (a.1 b.1) (x A B) (apply (global < B A) b.1 a.1))))

  (theorem ((claim []Can_Be_Less_Than[] A B) (claim []And[]Can_Be_Equal A B))
    (claim []Can_Be_Greater_Than[] A B)
    (define >
      (for-all (A B) ((claim []Can_Be_Less_Than[] A B) (claim []And[]Can_Be_Equal A B))
        (=> (x A B) Bool))
      (lambda (a.1 b.1) (x A B)
        (apply (global not)
          (if (apply (global < A B) a.1 b.1) (make Bool true ()) (apply (global = A B) a.1 b.1))))))

  (theorem ((claim []Can_Be_Less_Than[] A B) (claim []And[]Can_Be_Equal A B))
    (claim []Can_Be_Le_Or_Eq_To[] A B)
    (define <=
      (for-all (A B) ((claim []Can_Be_Less_Than[] A B) (claim []And[]Can_Be_Equal A B))
        (=> (x A B) Bool))
      (lambda (a.1 b.1) (x A B)
        (if (apply (global < A B) a.1 b.1) (make Bool true ()) (apply (global = A B) a.1 b.1)))))

  (theorem ((claim []Can_Be_Greater_Than[] A B)) (claim []Can_Be_Le_Or_Eq_To[] A B)
    (define <= (for-all (A B) ((claim []Can_Be_Greater_Than[] A B)) (=> (x A B) Bool))
      (lambda (a.1 b.1) (x A B) (apply (global not) (apply (global > A B) a.1 b.1)))))

  (theorem ((claim []Can_Be_Greater_Than[] A B) (claim []And[]Can_Be_Equal A B))
    (claim []Can_Be_Gr_Or_Eq_To[] A B)
    (define >=
      (for-all (A B) ((claim []Can_Be_Greater_Than[] A B) (claim []And[]Can_Be_Equal A B))
        (=> (x A B) Bool))
      (lambda (a.1 b.1) (x A B)
        (if (apply (global > A B) a.1 b.1) (make Bool true ()) (apply (global = A B) a.1 b.1)))))

  (theorem ((claim []Can_Be_Less_Than[] A B)) (claim []Can_Be_Gr_Or_Eq_To[] A B)
    (define >= (for-all (A B) ((claim []Can_Be_Less_Than[] A B)) (=> (x A B) Bool))
      (lambda (a.1 b.1) (x A B) (apply (global not) (apply (global < A B) a.1 b.1)))))

  (proposition []Can_Be_Made_Real (T) %as_real (=> T Real))

  (theorem () (claim []Can_Be_Made_Real Int)
    (define %as_real (=> Int Real)
      (global %int_to_real)))

  (theorem () (claim []Can_Be_Made_Real Real)
    (define %as_real (=> Real Real)
      (lambda (x.1) Real x.1)))

  (define sqrt (for-all (T) ((claim []Can_Be_Made_Real T)) (=> T Real))
    (lambda (x.1) T (apply (global %real_sqrt) (apply (global %as_real T) x.1))))

  (define sin (for-all (T) ((claim []Can_Be_Made_Real T)) (=> T Real))
    (lambda (x.1) T (apply (global %real_sin) (apply (global %as_real T) x.1))))

  (define cos (for-all (T) ((claim []Can_Be_Made_Real T)) (=> T Real))
    (lambda (x.1) T (apply (global %real_cos) (apply (global %as_real T) x.1))))

  (define tan (for-all (T) ((claim []Can_Be_Made_Real T)) (=> T Real))
    (lambda (x.1) T (apply (global %real_tan) (apply (global %as_real T) x.1))))

  (define asin (for-all (T) ((claim []Can_Be_Made_Real T)) (=> T Real))
    (lambda (x.1) T (apply (global %real_asin) (apply (global %as_real T) x.1))))

  (define acos (for-all (T) ((claim []Can_Be_Made_Real T)) (=> T Real))
    (lambda (x.1) T (apply (global %real_acos) (apply (global %as_real T) x.1))))

  (define atan (for-all (T) ((claim []Can_Be_Made_Real T)) (=> T Real))
    (lambda (x.1) T (apply (global %real_atan) (apply (global %as_real T) x.1))))

  (define exp (for-all (T) ((claim []Can_Be_Made_Real T)) (=> T Real))
    (lambda (x.1) T (apply (global %real_exp) (apply (global %as_real T) x.1))))

  (define ln (for-all (T) ((claim []Can_Be_Made_Real T)) (=> T Real))
    (lambda (x.1) T (apply (global %real_log) (apply (global %as_real T) x.1))))

  (define log (for-all (T) ((claim []Can_Be_Made_Real T)) (=> T Real))
    (lambda (x.1) T (apply (global %real_log10) (apply (global %as_real T) x.1))))

  (proposition []Has_Absolute_Value (T) abs (=> T T))

  (theorem () (claim []Has_Absolute_Value Int)
    (define abs (=> Int Int)
      (lambda (n.1) Int
        (let subject.1 (apply (global %int_lt) n.1 0)
          (cases subject.1
            (row (is true ()) (apply (global %int_sub) 0 n.1))
            (row (is false ()) n.1))))))

  (theorem () (claim []Has_Absolute_Value Real)
    (define abs (=> Real Real)
      (global %real_fabs)))

  (define pi Real
    3.141592653589793)

  (define div (=> (x Int Int) Int)
    (global %int_div))

  (define mod (=> (x Int Int) Int)
    (global %int_mod))

  (define gcd (=> (x Int Int) Int)
    (lambda (a.1 subject.1) (x Int Int)
      (cases subject.1
        (row 0 (apply (global abs Int) a.1))
        (row (bind b.1) (apply (global gcd) b.1 (apply (global mod) a.1 b.1))))))

  (define lcm (=> (x Int Int) Int)
    (lambda (a.1 subject.1) (x Int Int)
      (cases subject.1
        (row 0 0)
        (row (bind b.1)
          (apply (global abs Int)
            (apply (global %int_mul) (apply (global div) a.1 (apply (global gcd) a.1 b.1)) b.1))))))

  (define even (=> Int Bool)
    (lambda (n.1) Int (apply (global %int_eq) (apply (global %remainder) n.1 2) 0)))

  (define odd (=> Int Bool)
    (lambda (n.1) Int (apply (global %int_ne) (apply (global %remainder) n.1 2) 0)))

  (define truncate (=> Real Int)
    (global %real_to_int))

  (define round (=> Real Int)
    (lambda (input.1) Real (apply (global truncate) (apply (global %real_rint) input.1))))

  (define floor (=> Real Int)
    (lambda (input.1) Real (apply (global truncate) (apply (global %real_floor) input.1))))

  (define ceiling (=> Real Int)
    (lambda (input.1) Real (apply (global truncate) (apply (global %real_ceil) input.1))))

  (proposition []Is[]s_First (A B) first (=> B A))
  (proposition []Is[]s_1st (A B) %1st (=> B A))
  (proposition []Can_Replace[]s_1st (A B) %with_1st (=> (x B A) B))

  (theorem () (claim []Is[]s_First A (type ListOf[]s A))
    (define first (for-all (A) () (=> (type ListOf[]s A) A))
      (lambda (l.1) (type ListOf[]s A) (apply (global %head A) l.1 (text "first")))))

  (proposition []Is[]s_Second (A B) second (=> B A))
  (proposition []Is[]s_2nd (A B) %2nd (=> B A))
  (proposition []Can_Replace[]s_2nd (A B) %with_2nd (=> (x B A) B))

  (theorem () (claim []Is[]s_Second A (type ListOf[]s A))
    (define second (for-all (A) () (=> (type ListOf[]s A) A))
      (lambda (l.1) (type ListOf[]s A)
        (apply (global %head A) (apply (global leave[]from A) 1 l.1) (text "second")))))

  (proposition []Is[]s_Third (A B) third (=> B A))
  (proposition []Is[]s_3rd (A B) %3rd (=> B A))
  (proposition []Can_Replace[]s_3rd (A B) %with_3rd (=> (x B A) B))

  (theorem () (claim []Is[]s_Third A (type ListOf[]s A))
    (define third (for-all (A) () (=> (type ListOf[]s A) A))
      (lambda (l.1) (type ListOf[]s A)
        (apply (global %head A) (apply (global leave[]from A) 2 l.1) (text "third")))))

  (proposition []Is[]s_Fourth (A B) fourth (=> B A))
  (proposition []Is[]s_4th (A B) %4th (=> B A))
  (proposition []Can_Replace[]s_4th (A B) %with_4th (=> (x B A) B))

  (theorem () (claim []Is[]s_Fourth A (type ListOf[]s A))
    (define fourth (for-all (A) () (=> (type ListOf[]s A) A))
      (lambda (l.1) (type ListOf[]s A)
        (apply (global %head A) (apply (global leave[]from A) 3 l.1) (text "fourth")))))

  (proposition []Is[]s_Fifth (A B) fifth (=> B A))
  (proposition []Is[]s_5th (A B) %5th (=> B A))
  (proposition []Can_Replace[]s_5th (A B) %with_5th (=> (x B A) B))

  (theorem () (claim []Is[]s_Fifth A (type ListOf[]s A))
    (define fifth (for-all (A) () (=> (type ListOf[]s A) A))
      (lambda (l.1) (type ListOf[]s A)
        (apply (global %head A) (apply (global leave[]from A) 4 l.1) (text "fifth")))))

  (define %head (for-all (A) () (=> (x (type ListOf[]s A) (type ListOf[]s Char)) A))
    (lambda (subject.1 which.1) (x (type ListOf[]s A) (type ListOf[]s Char))
      (cases subject.1
        (row (is non_empty_l (bind l.1)) (item 1 l.1))
        (row (is empty_l ())
          (apply (global %fail A)
            (apply (global %append Char) (text "the list has no ")
              (apply (global %append Char) which.1 (text " element"))))))))

  (define %append (for-all (A) () (=> (x (type ListOf[]s A) (type ListOf[]s A)) (type ListOf[]s A)))
    (lambda (subject.1 back.1) (x (type ListOf[]s A) (type ListOf[]s A))
      (cases subject.1
        (row (is empty_l ()) back.1)
        (row (is non_empty_l (items (bind x.1) (bind rest.1)))
          (make (type ListOf[]s A) non_empty_l (tuple x.1 (apply (global %append A) rest.1 back.1)))
          ))))

  (define %reverse_onto
    (for-all (A) () (=> (x (type ListOf[]s A) (type ListOf[]s A)) (type ListOf[]s A)))
    (lambda (subject.1 done.1) (x (type ListOf[]s A) (type ListOf[]s A))
      (cases subject.1
        (row (is empty_l ()) done.1)
        (row (is non_empty_l (items (bind x.1) (bind rest.1)))
          (apply (global %reverse_onto A) rest.1
            (make (type ListOf[]s A) non_empty_l (tuple x.1 done.1)))))))

  (define length (for-all (A) () (=> (type ListOf[]s A) Int))
    (lambda (l.1) (type ListOf[]s A)
      (where
        (define count.1 (=> (x (type ListOf[]s A) Int) Int)
          (lambda (subject.1 n.1) (x (type ListOf[]s A) Int)
            (cases subject.1
              (row (is empty_l ()) n.1)
              (row (is non_empty_l (items (any) (bind rest.1)))
                (apply count.1 rest.1 (apply (global %plus) n.1 1))))))
        (apply count.1 l.1 0))))

  (define is_in (for-all (A) ((claim []And[]Can_Be_Equal A A)) (=> (x A (type ListOf[]s A)) Bool))
    (lambda (x.1 subject.1) (x A (type ListOf[]s A))
      (cases subject.1
        (row (is empty_l ()) (make Bool false ()))
        (row (is non_empty_l (items (bind y.1) (bind rest.1)))
          (if (apply (global = A A) x.1 y.1)
            (make Bool true ())
            (apply (global is_in A) x.1 rest.1))))))

  (define apply[]to_all (for-all (A B) () (=> (x (=> A B) (type ListOf[]s A)) (type ListOf[]s B)))
    (lambda (f.1 subject.1) (x (=> A B) (type ListOf[]s A))
      (cases subject.1
        (row (is empty_l ()) (make (type ListOf[]s B) empty_l ()))
        (row (is non_empty_l (items (bind x.1) (bind rest.1)))
          (make (type ListOf[]s B) non_empty_l
            (tuple (apply f.1 x.1) (apply (global apply[]to_all A B) f.1 rest.1)))))))

  (define filter[]with (for-all (A) () (=> (x (type ListOf[]s A) (=> A Bool)) (type ListOf[]s A)))
    (lambda (subject.1 keeps.1) (x (type ListOf[]s A) (=> A Bool))
      (cases subject.1
        (row (is empty_l ()) (make (type ListOf[]s A) empty_l ()))
        (row (is non_empty_l (items (bind x.1) (bind rest.1)))
          (let subject.2 (apply keeps.1 x.1)
            (cases subject.2
              (row (is true ())
                (make (type ListOf[]s A) non_empty_l
                  (tuple x.1 (apply (global filter[]with A) rest.1 keeps.1))))
              (row (is false ()) (apply (global filter[]with A) rest.1 keeps.1))))))))

  (define take[]from (for-all (A) () (=> (x Int (type ListOf[]s A)) (type ListOf[]s A)))
    (lambda (n.1 l.1) (x Int (type ListOf[]s A))
      (let subject.1 (tuple (apply (global %int_gt) n.1 0) l.1)
        (cases subject.1
          (row (items (is true ()) (is non_empty_l (items (bind x.1) (bind rest.1))))
            (make (type ListOf[]s A) non_empty_l
              (tuple x.1 (apply (global take[]from A) (apply (global %minus) n.1 1) rest.1))))
          (row (any) (make (type ListOf[]s A) empty_l ()))))))

  (define leave[]from (for-all (A) () (=> (x Int (type ListOf[]s A)) (type ListOf[]s A)))
    (lambda (n.1 l.1) (x Int (type ListOf[]s A))
      (let subject.1 (tuple (apply (global %int_gt) n.1 0) l.1)
        (cases subject.1
          (row (items (is true ()) (is non_empty_l (items (any) (bind rest.1))))
            (apply (global leave[]from A) (apply (global %minus) n.1 1) rest.1))
          (row (any) l.1)))))

  (define zip
    (for-all (A B) () (=> (x (type ListOf[]s A) (type ListOf[]s B)) (type ListOf[]s (x A B))))
    (lambda (subject.1 subject.2) (x (type ListOf[]s A) (type ListOf[]s B))
      (cases (tuple subject.1 subject.2)
        (row
          (items (is non_empty_l (items (bind a.1) (bind as.1)))
            (is non_empty_l (items (bind b.1) (bind bs.1))))
          (make (type ListOf[]s (x A B)) non_empty_l
            (tuple (tuple a.1 b.1) (apply (global zip A B) as.1 bs.1))))
        (row (any) (make (type ListOf[]s (x A B)) empty_l ())))))

  (define zip_with
    (for-all (A B C) ()
      (=> (x (=> (x A B) C) (type ListOf[]s A) (type ListOf[]s B)) (type ListOf[]s C)))
    (lambda (f.1 subject.1 subject.2) (x (=> (x A B) C) (type ListOf[]s A) (type ListOf[]s B))
      (cases (tuple subject.1 subject.2)
        (row
          (items (is non_empty_l (items (bind a.1) (bind as.1)))
            (is non_empty_l (items (bind b.1) (bind bs.1))))
          (make (type ListOf[]s C) non_empty_l
            (tuple (apply f.1 a.1 b.1) (apply (global zip_with A B C) f.1 as.1 bs.1))))
        (row (any) (make (type ListOf[]s C) empty_l ())))))

  (define unzip
    (for-all (A B) () (=> (type ListOf[]s (x A B)) (x (type ListOf[]s A) (type ListOf[]s B))))
    (lambda (l.1) (type ListOf[]s (x A B))
      (tuple (apply (global apply[]to_all (x A B) A) (lambda (hole.1) (x A B) (item 1 hole.1)) l.1)
        (apply (global apply[]to_all (x A B) B) (lambda (hole.2) (x A B) (item 2 hole.2)) l.1))))

  (define reverse (for-all (A) () (=> (type ListOf[]s A) (type ListOf[]s A)))
    (lambda (l.1) (type ListOf[]s A) (apply (global %reverse_onto A) l.1 (list-of A))))

  (define fold[]from[]with (for-all (A B) () (=> (x (type ListOf[]s A) B (=> (x B A) B)) B))
    (lambda (subject.1 so_far.1 f.1) (x (type ListOf[]s A) B (=> (x B A) B))
      (cases subject.1
        (row (is empty_l ()) so_far.1)
        (row (is non_empty_l (items (bind x.1) (bind rest.1)))
          (apply (global fold[]from[]with A B) rest.1 (apply f.1 so_far.1 x.1) f.1)))))

  (proposition []Can_Be_Summed (T) sum (=> (type ListOf[]s T) T))

  (theorem () (claim []Can_Be_Summed Int)
    (define sum (=> (type ListOf[]s Int) Int)
      (lambda (l.1) (type ListOf[]s Int)
        (apply (global fold[]from[]with Int Int) l.1 0 (global %int_add)))))

  (theorem () (claim []Can_Be_Summed Real)
    (define sum (=> (type ListOf[]s Real) Real)
      (lambda (l.1) (type ListOf[]s Real)
        (apply (global fold[]from[]with Real Real) l.1 0.0 (global %real_add)))))

  (proposition []Can_Be_Multiplied_Together (T) product (=> (type ListOf[]s T) T))

  (theorem () (claim []Can_Be_Multiplied_Together Int)
    (define product (=> (type ListOf[]s Int) Int)
      (lambda (l.1) (type ListOf[]s Int)
        (apply (global fold[]from[]with Int Int) l.1 1 (global %int_mul)))))

  (theorem () (claim []Can_Be_Multiplied_Together Real)
    (define product (=> (type ListOf[]s Real) Real)
      (lambda (l.1) (type ListOf[]s Real)
        (apply (global fold[]from[]with Real Real) l.1 1.0 (global %real_mul)))))

  (define sort
    (for-all (A) ((claim []Can_Be_Less_Than[] A A)) (=> (type ListOf[]s A) (type ListOf[]s A)))
    (lambda (l.1) (type ListOf[]s A)
      (where
        (define sort_first.1
          (=> (x Int (type ListOf[]s A)) (x (type ListOf[]s A) (type ListOf[]s A)))
          (lambda (n.1 l.2) (x Int (type ListOf[]s A))
            (let subject.1 (tuple (apply (global %quotient) n.1 2) l.2)
              (cases subject.1
                (row (items (any) (is empty_l ())) (tuple (list-of A) (list-of A)))
                (row (items 0 (is non_empty_l (items (bind x.1) (bind rest.1))))
                  (tuple (list-of A x.1) rest.1))
                (row (items (bind half.1) (any))
                  (apply
                    (lambda (front.1 more.1) (x (type ListOf[]s A) (type ListOf[]s A))
                      (apply
                        (lambda (back.1 rest.2) (x (type ListOf[]s A) (type ListOf[]s A))
                          (tuple (apply merge.1 front.1 back.1) rest.2))
                        (apply sort_first.1 (apply (global %minus) n.1 half.1) more.1)))
                    (apply sort_first.1 half.1 l.2)))))))
        (define merge.1 (=> (x (type ListOf[]s A) (type ListOf[]s A)) (type ListOf[]s A))
          (lambda (front.2 back.2) (x (type ListOf[]s A) (type ListOf[]s A))
            (let subject.2 (tuple front.2 back.2)
              (cases subject.2
                (row (items (is empty_l ()) (any)) back.2)
                (row (items (any) (is empty_l ())) front.2)
                (row
                  (items (is non_empty_l (items (bind a.1) (bind as.1)))
                    (is non_empty_l (items (bind b.1) (bind bs.1))))
                  (let subject.3 (apply (global < A A) b.1 a.1)
                    (cases subject.3
                      (row (is true ())
                        (make (type ListOf[]s A) non_empty_l
                          (tuple b.1 (apply merge.1 front.2 bs.1))))
                      (row (is false ())
                        (make (type ListOf[]s A) non_empty_l (tuple a.1 (apply merge.1 as.1 back.2))
                          )))))))))
        (item 1 (apply sort_first.1 (apply (global length A) l.1) l.1)))))

  (define %join_all
    (for-all (A B) () (=> (x (type ListOf[]s A) (=> A (type ListOf[]s B))) (type ListOf[]s B)))
    (lambda (subject.1 f.1) (x (type ListOf[]s A) (=> A (type ListOf[]s B)))
      (cases subject.1
        (row (is empty_l ()) (make (type ListOf[]s B) empty_l ()))
        (row (is non_empty_l (items (bind x.1) (bind rest.1)))
          (apply (global %append B) (apply f.1 x.1) (apply (global %join_all A B) rest.1 f.1))))))

  (define split_to_words (=> (type ListOf[]s Char) (type ListOf[]s (type ListOf[]s Char)))
    (lambda (s.1) (type ListOf[]s Char)
      (where
        (define split.1
          (=> (x (type ListOf[]s Char) (type ListOf[]s Char)) (type ListOf[]s (type ListOf[]s Char))
            )
          (lambda (subject.1 subject.2) (x (type ListOf[]s Char) (type ListOf[]s Char))
            (cases (tuple subject.1 subject.2)
              (row (items (is empty_l ()) (is empty_l ())) (list-of (type ListOf[]s Char)))
              (row (items (is empty_l ()) (bind word.1))
                (list-of (type ListOf[]s Char)
                  (apply (global %reverse_onto Char) word.1 (list-of Char))))
              (row (items (is non_empty_l (items (bind c.1) (bind rest.1))) (bind word.2))
                (let subject.3
                  (tuple (apply (global %is_space) (apply (global %char_to_int) c.1)) word.2)
                  (cases subject.3
                    (row (items (is false ()) (any))
                      (apply split.1 rest.1
                        (make (type ListOf[]s Char) non_empty_l (tuple c.1 word.2))))
                    (row (items (is true ()) (is empty_l ())) (apply split.1 rest.1 (list-of Char)))
                    (row (any)
                      (make (type ListOf[]s (type ListOf[]s Char)) non_empty_l
                        (tuple (apply (global %reverse_onto Char) word.2 (list-of Char))
                          (apply split.1 rest.1 (list-of Char)))))))))))
        (apply split.1 s.1 (list-of Char)))))

  (define %is_space (=> Int Bool)
    (lambda (subject.1) Int
      (cases subject.1
        (row 32 (make Bool true ()))
        (row 133 (make Bool true ()))
        (row 160 (make Bool true ()))
        (row 5760 (make Bool true ()))
        (row 8232 (make Bool true ()))
        (row 8233 (make Bool true ()))
        (row 8239 (make Bool true ()))
        (row 8287 (make Bool true ()))
        (row 12288 (make Bool true ()))
        (row (bind code.1)
          (if
            (if (apply (global %int_ge) code.1 9)
              (apply (global %int_le) code.1 13)
              (make Bool false ()))
            (make Bool true ())
            (if (apply (global %int_ge) code.1 8192)
              (apply (global %int_le) code.1 8202)
              (make Bool false ())))))))

  (define merge_words (=> (type ListOf[]s (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (subject.1) (type ListOf[]s (type ListOf[]s Char))
      (cases subject.1
        (row (is empty_l ()) (list-of Char))
        (row (is non_empty_l (items (bind word.1) (is empty_l ()))) word.1)
        (row (is non_empty_l (items (bind word.2) (bind rest.1)))
          (apply (global %append Char) word.2
            (make (type ListOf[]s Char) non_empty_l
              (tuple (char " ") (apply (global merge_words) rest.1))))))))

  (proposition []Has_String_Repr (T) to_string (=> T (type ListOf[]s Char)))

  (theorem () (claim []Has_String_Repr (type ListOf[]s Char))
    (define to_string (=> (type ListOf[]s Char) (type ListOf[]s Char))
      (lambda (s.1) (type ListOf[]s Char) s.1)))

  (theorem () (claim []Has_String_Repr Char)
    (define to_string (=> Char (type ListOf[]s Char))
      (lambda (c.1) Char (list-of Char c.1))))

  (theorem () (claim []Has_String_Repr Int)
    (define to_string (=> Int (type ListOf[]s Char))
      (lambda (n.1) Int (apply (global %write_int) n.1 (list-of Char)))))

  (theorem () (claim []Has_String_Repr Real)
    (define to_string (=> Real (type ListOf[]s Char))
      (lambda (x.1) Real
        (let s.1 (apply (global %real_to_string) x.1)
          (let subject.1 (apply (global %is_whole) s.1)
            (cases subject.1
              (row (is true ()) (apply (global %append Char) s.1 (text ".0")))
              (row (is false ()) s.1)))))))

  (define %to_string (for-all (T) () (=> T (type ListOf[]s Char)))
    (lambda (x.1) T (apply (global %write T) x.1 (list-of Char))))

  (define %write_by_theorem
    (for-all (T) ((claim []Has_String_Repr T))
      (=> (x T (type ListOf[]s Char)) (type ListOf[]s Char)))
    (lambda (x.1 rest.1) (x T (type ListOf[]s Char))
      (apply (global %append Char) (apply (global to_string T) x.1) rest.1)))

  (define %write_int (=> (x Int (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (n.1 rest.1) (x Int (type ListOf[]s Char))
      (let subject.1 (apply (global %int_lt) n.1 0)
        (cases subject.1
          (row (is true ())
            (make (type ListOf[]s Char) non_empty_l
              (tuple (char -) (apply (global %write_digits) n.1 rest.1))))
          (row (is false ()) (apply (global %write_digits) (apply (global %minus) 0 n.1) rest.1)))))
    )

  (define %write_digits (=> (x Int (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (n.1 rest.1) (x Int (type ListOf[]s Char))
      (let text.1
        (make (type ListOf[]s Char) non_empty_l
          (tuple
            (apply (global %int_to_char)
              (apply (global %minus) 48 (apply (global %remainder) n.1 10))) rest.1))
        (let subject.1 (apply (global %quotient) n.1 10)
          (cases subject.1
            (row 0 text.1)
            (row (bind more.1) (apply (global %write_digits) more.1 text.1)))))))

  (define %write_list
    (for-all (A) () (=> (x (type ListOf[]s A) (type ListOf[]s Char)) (type ListOf[]s Char)))
    (lambda (l.1 rest.1) (x (type ListOf[]s A) (type ListOf[]s Char))
      (where
        (define elements.1 (=> (type ListOf[]s A) (type ListOf[]s Char))
          (lambda (subject.1) (type ListOf[]s A)
            (cases subject.1
              (row (is empty_l ()) (make (type ListOf[]s Char) non_empty_l (tuple (char ]) rest.1)))
              (row (is non_empty_l (items (bind x.1) (is empty_l ())))
                (apply (global %write A) x.1
                  (make (type ListOf[]s Char) non_empty_l (tuple (char ]) rest.1))))
              (row (is non_empty_l (items (bind x.2) (bind more.1)))
                (apply (global %write A) x.2
                  (make (type ListOf[]s Char) non_empty_l
                    (tuple (char ,)
                      (make (type ListOf[]s Char) non_empty_l
                        (tuple (char " ") (apply elements.1 more.1))))))))))
        (make (type ListOf[]s Char) non_empty_l (tuple (char [) (apply elements.1 l.1))))))

  (define %write_char (=> (x Char (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (c.1 rest.1) (x Char (type ListOf[]s Char))
      (make (type ListOf[]s Char) non_empty_l
        (tuple (char ') (apply (global %escape) (list-of Char c.1) (char ') rest.1)))))

  (define %write_string (=> (x (type ListOf[]s Char) (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (s.1 rest.1) (x (type ListOf[]s Char) (type ListOf[]s Char))
      (make (type ListOf[]s Char) non_empty_l
        (tuple (char "\"") (apply (global %escape) s.1 (char "\"") rest.1)))))

  (define %escape (=> (x (type ListOf[]s Char) Char (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (subject.1 quote.1 rest.1) (x (type ListOf[]s Char) Char (type ListOf[]s Char))
      (cases subject.1
        (row (is empty_l ()) (make (type ListOf[]s Char) non_empty_l (tuple quote.1 rest.1)))
        (row (is non_empty_l (items (bind c.1) (bind more.1)))
          (let after.1 (apply (global %escape) more.1 quote.1 rest.1)
            (let subject.2 (tuple (apply (global %char_eq) c.1 quote.1) c.1)
              (cases subject.2
                (row (items (is true ()) (any))
                  (apply (global %append Char) (list-of Char (char \) c.1) after.1))
                (row (items (any) (char \)) (apply (global %append Char) (text "\\\\") after.1))
                (row (items (any) (char "\n")) (apply (global %append Char) (text "\\n") after.1))
                (row (items (any) (char "\t")) (apply (global %append Char) (text "\\t") after.1))
                (row (items (any) (char "\x0d")) (apply (global %append Char) (text "\\r") after.1))
                (row (items (any) (char "\x00")) (apply (global %append Char) (text "\\0") after.1))
                (row (any) (make (type ListOf[]s Char) non_empty_l (tuple c.1 after.1))))))))))

  (proposition []Can_Be_Parsed (T) from_string (=> (type ListOf[]s Char) T))

  (theorem () (claim []Can_Be_Parsed Int)
    (define from_string (=> (type ListOf[]s Char) Int)
      (lambda (s.1) (type ListOf[]s Char)
        (let subject.1 (tuple (apply (global %is_whole) s.1) s.1)
          (cases subject.1
            (row (items (is false ()) (any)) (apply (global %unreadable Int) s.1 (text "an Int")))
            (row (items (is true ()) (is non_empty_l (items (char -) (bind digits.1))))
              (apply (global %negated) digits.1 0))
            (row (any) (apply (global %int_sub) 0 (apply (global %negated) s.1 0))))))))

  (theorem () (claim []Can_Be_Parsed Real)
    (define from_string (=> (type ListOf[]s Char) Real)
      (lambda (s.1) (type ListOf[]s Char)
        (let subject.1 (apply (global %is_decimal) s.1)
          (cases subject.1
            (row (is true ()) (apply (global %string_to_real) s.1))
            (row (is false ()) (apply (global %unreadable Real) s.1 (text "a Real"))))))))

  (theorem () (claim []Can_Be_Parsed Bool)
    (define from_string (=> (type ListOf[]s Char) Bool)
      (lambda (subject.1) (type ListOf[]s Char)
        (cases subject.1
          (row
            (is non_empty_l
              (items (char t)
                (is non_empty_l
                  (items (char r)
                    (is non_empty_l
                      (items (char u) (is non_empty_l (items (char e) (is empty_l ())))))))))
            (make Bool true ()))
          (row
            (is non_empty_l
              (items (char f)
                (is non_empty_l
                  (items (char a)
                    (is non_empty_l
                      (items (char l)
                        (is non_empty_l
                          (items (char s) (is non_empty_l (items (char e) (is empty_l ())))))))))))
            (make Bool false ()))
          (row (bind s.1) (apply (global %unreadable Bool) s.1 (text "a Bool")))))))

  (define %unreadable (for-all (A) () (=> (x (type ListOf[]s Char) (type ListOf[]s Char)) A))
    (lambda (s.1 what.1) (x (type ListOf[]s Char) (type ListOf[]s Char))
      (apply (global %fail A)
        (apply (global %append Char) (text "from_string cannot read ")
          (apply (global %write_string) s.1 (apply (global %append Char) (text " as ") what.1))))))

  (define %negated (=> (x (type ListOf[]s Char) Int) Int)
    (lambda (subject.1 n.1) (x (type ListOf[]s Char) Int)
      (cases subject.1
        (row (is empty_l ()) n.1)
        (row (is non_empty_l (items (bind c.1) (bind rest.1)))
          (apply (global %negated) rest.1
            (apply (global %int_sub) (apply (global %int_mul) n.1 10)
              (apply (global %minus) (apply (global %char_to_int) c.1) 48)))))))

  (define %after_whole (=> (type ListOf[]s Char) (type ListOf[]s Char))
    (lambda (subject.1) (type ListOf[]s Char)
      (cases subject.1
        (row (is non_empty_l (items (char -) (bind rest.1)))
          (apply (global %after_digits) rest.1 (make Bool false ())))
        (row (bind s.1) (apply (global %after_digits) s.1 (make Bool false ()))))))

  (define %after_digits (=> (x (type ListOf[]s Char) Bool) (type ListOf[]s Char))
    (lambda (s.1 any.1) (x (type ListOf[]s Char) Bool)
      (let subject.1 (tuple s.1 any.1)
        (cases subject.1
          (row (items (is empty_l ()) (is true ())) (list-of Char))
          (row (items (is empty_l ()) (is false ())) (list-of Char (char ?)))
          (row (items (is non_empty_l (items (bind c.1) (bind rest.1))) (any))
            (let subject.2
              (tuple
                (if (apply (global %char_ge) c.1 (char 0))
                  (apply (global %char_le) c.1 (char 9))
                  (make Bool false ())) any.1)
              (cases subject.2
                (row (items (is true ()) (any))
                  (apply (global %after_digits) rest.1 (make Bool true ())))
                (row (items (is false ()) (is true ())) s.1)
                (row (any) (list-of Char (char ?))))))))))

  (define %is_whole (=> (type ListOf[]s Char) Bool)
    (lambda (s.1) (type ListOf[]s Char)
      (let subject.1 (apply (global %after_whole) s.1)
        (cases subject.1
          (row (is empty_l ()) (make Bool true ()))
          (row (any) (make Bool false ()))))))

  (define %is_decimal (=> (type ListOf[]s Char) Bool)
    (lambda (s.1) (type ListOf[]s Char)
      (where
        (define is_exponent.1 (=> (type ListOf[]s Char) Bool)
          (lambda (subject.1) (type ListOf[]s Char)
            (cases subject.1
              (row (is empty_l ()) (make Bool true ()))
              (row (is non_empty_l (items (bind e.1) (bind rest.1)))
                (if
                  (if (apply (global %char_eq) e.1 (char e))
                    (make Bool true ())
                    (apply (global %char_eq) e.1 (char E)))
                  (cases rest.1
                    (row (is non_empty_l (items (char +) (is non_empty_l (items (char -) (any)))))
                      (make Bool false ()))
                    (row (is non_empty_l (items (char +) (bind digits.1)))
                      (apply (global %is_whole) digits.1))
                    (row (any) (apply (global %is_whole) rest.1)))
                  (make Bool false ()))))))
        (let subject.2 (apply (global %after_whole) s.1)
          (cases subject.2
            (row (is non_empty_l (items (char .) (bind rest.2)))
              (apply is_exponent.1 (apply (global %after_digits) rest.2 (make Bool false ()))))
            (row (bind rest.3) (apply is_exponent.1 rest.3)))))))

  (proposition []Has_Then (T) ";" (=> (x (type T A) (type T B)) (type T B)))
  (proposition []Has_Use (T) ";>" (=> (x (type T A) (=> A (type T B))) (type T B)))
  (proposition []Has_A_Wrapper (T) wrap (=> A (type T A)))
  (proposition []Has_Internal_App (T) apply[]internally (=> (x (=> A B) (type T A)) (type T B)))
  (proposition []Has_Wrapd_Intern_App (T)
    wrapd_apply[]intern
    (=> (x (type T (=> A B)) (type T A)) (type T B)))

  (define wrapper (for-all (A T) ((claim []Has_A_Wrapper T)) (=> A (type T A)))
    (global wrap T A))

  (theorem () (claim []Has_Then (type-function 1 (type []FromIO (gap 1))))
    (define ";" (for-all (A B) () (=> (x (type []FromIO A) (type []FromIO B)) (type []FromIO B)))
      (global %then A B)))

  (theorem () (claim []Has_Use (type-function 1 (type []FromIO (gap 1))))
    (define ";>"
      (for-all (A B) () (=> (x (type []FromIO A) (=> A (type []FromIO B))) (type []FromIO B)))
      (global %use A B)))

  (theorem () (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1))))
    (define wrap (for-all (A) () (=> A (type []FromIO A)))
      (global wrap_with_io A)))

  (theorem () (claim []Has_Internal_App (type-function 1 (type []FromIO (gap 1))))
    (define apply[]internally
      (for-all (A B) () (=> (x (=> A B) (type []FromIO A)) (type []FromIO B)))
      (lambda (f.1 action.1) (x (=> A B) (type []FromIO A))
        (apply (global %action B) (apply f.1 (apply (global %run A) action.1))))))

  (theorem () (claim []Has_Wrapd_Intern_App (type-function 1 (type []FromIO (gap 1))))
    (define wrapd_apply[]intern
      (for-all (A B) () (=> (x (type []FromIO (=> A B)) (type []FromIO A)) (type []FromIO B)))
      (lambda (functions.1 action.1) (x (type []FromIO (=> A B)) (type []FromIO A))
        (apply (global %action B)
          (apply (apply (global %run (=> A B)) functions.1) (apply (global %run A) action.1))))))

  (theorem () (claim []Has_Then (type-function 1 (type Possibly[] (gap 1))))
    (define ";"
      (for-all (A B) () (=> (x (type Possibly[] A) (type Possibly[] B)) (type Possibly[] B)))
      (lambda (subject.1 next.1) (x (type Possibly[] A) (type Possibly[] B))
        (cases subject.1
          (row (is the_value (any)) next.1)
          (row (is no_value ()) (make (type Possibly[] B) no_value ()))))))

  (theorem () (claim []Has_Use (type-function 1 (type Possibly[] (gap 1))))
    (define ";>"
      (for-all (A B) () (=> (x (type Possibly[] A) (=> A (type Possibly[] B))) (type Possibly[] B)))
      (lambda (subject.1 f.1) (x (type Possibly[] A) (=> A (type Possibly[] B)))
        (cases subject.1
          (row (is the_value (bind x.1)) (apply f.1 x.1))
          (row (is no_value ()) (make (type Possibly[] B) no_value ()))))))

  (theorem () (claim []Has_A_Wrapper (type-function 1 (type Possibly[] (gap 1))))
    (define wrap (for-all (A) () (=> A (type Possibly[] A)))
      (lambda (hole.1) A (make (type Possibly[] A) the_value hole.1))))

  (theorem () (claim []Has_Internal_App (type-function 1 (type Possibly[] (gap 1))))
    (define apply[]internally
      (for-all (A B) () (=> (x (=> A B) (type Possibly[] A)) (type Possibly[] B)))
      (lambda (f.1 subject.1) (x (=> A B) (type Possibly[] A))
        (cases subject.1
          (row (is the_value (bind x.1)) (make (type Possibly[] B) the_value (apply f.1 x.1)))
          (row (is no_value ()) (make (type Possibly[] B) no_value ()))))))

  (theorem () (claim []Has_Wrapd_Intern_App (type-function 1 (type Possibly[] (gap 1))))
    (define wrapd_apply[]intern
      (for-all (A B) () (=> (x (type Possibly[] (=> A B)) (type Possibly[] A)) (type Possibly[] B)))
      (lambda (subject.1 subject.2) (x (type Possibly[] (=> A B)) (type Possibly[] A))
        (cases (tuple subject.1 subject.2)
          (row (items (is the_value (bind f.1)) (is the_value (bind x.1)))
            (make (type Possibly[] B) the_value (apply f.1 x.1)))
          (row (any) (make (type Possibly[] B) no_value ()))))))

  (theorem () (claim []Has_Then (type-function 1 (type Error[]OrResult[] E (gap 1))))
    (define ";"
      (for-all (A B E) ()
        (=> (x (type Error[]OrResult[] E A) (type Error[]OrResult[] E B))
          (type Error[]OrResult[] E B)))
      (lambda (subject.1 next.1) (x (type Error[]OrResult[] E A) (type Error[]OrResult[] E B))
        (cases subject.1
          (row (is result (any)) next.1)
          (row (is error (bind e.1)) (make (type Error[]OrResult[] E B) error e.1))))))

  (theorem () (claim []Has_Use (type-function 1 (type Error[]OrResult[] E (gap 1))))
    (define ";>"
      (for-all (A B E) ()
        (=> (x (type Error[]OrResult[] E A) (=> A (type Error[]OrResult[] E B)))
          (type Error[]OrResult[] E B)))
      (lambda (subject.1 f.1) (x (type Error[]OrResult[] E A) (=> A (type Error[]OrResult[] E B)))
        (cases subject.1
          (row (is result (bind x.1)) (apply f.1 x.1))
          (row (is error (bind e.1)) (make (type Error[]OrResult[] E B) error e.1))))))

  (theorem () (claim []Has_A_Wrapper (type-function 1 (type Error[]OrResult[] E (gap 1))))
    (define wrap (for-all (A E) () (=> A (type Error[]OrResult[] E A)))
      (lambda (hole.1) A (make (type Error[]OrResult[] E A) result hole.1))))

  (theorem () (claim []Has_Internal_App (type-function 1 (type Error[]OrResult[] E (gap 1))))
    (define apply[]internally
      (for-all (A B E) ()
        (=> (x (=> A B) (type Error[]OrResult[] E A)) (type Error[]OrResult[] E B)))
      (lambda (f.1 subject.1) (x (=> A B) (type Error[]OrResult[] E A))
        (cases subject.1
          (row (is result (bind x.1)) (make (type Error[]OrResult[] E B) result (apply f.1 x.1)))
          (row (is error (bind e.1)) (make (type Error[]OrResult[] E B) error e.1))))))

  (theorem () (claim []Has_Wrapd_Intern_App (type-function 1 (type Error[]OrResult[] E (gap 1))))
    (define wrapd_apply[]intern
      (for-all (A B E) ()
        (=> (x (type Error[]OrResult[] E (=> A B)) (type Error[]OrResult[] E A))
          (type Error[]OrResult[] E B)))
      (lambda (subject.1 subject.2)
        (x (type Error[]OrResult[] E (=> A B)) (type Error[]OrResult[] E A))
        (cases (tuple subject.1 subject.2)
          (row (items (is result (bind f.1)) (is result (bind x.1)))
            (make (type Error[]OrResult[] E B) result (apply f.1 x.1)))
          (row (items (is error (bind e.1)) (any)) (make (type Error[]OrResult[] E B) error e.1))
          (row (items (any) (is error (bind e.2))) (make (type Error[]OrResult[] E B) error e.2)))))
    )

  (theorem () (claim []Has_Then (type-function 1 (type ListOf[]s (gap 1))))
    (define ";" (for-all (A B) () (=> (x (type ListOf[]s A) (type ListOf[]s B)) (type ListOf[]s B)))
      (lambda (l.1 next.1) (x (type ListOf[]s A) (type ListOf[]s B))
        (apply (global %join_all A B) l.1 (lambda (unused.1) A next.1)))))

  (theorem () (claim []Has_Use (type-function 1 (type ListOf[]s (gap 1))))
    (define ";>"
      (for-all (A B) () (=> (x (type ListOf[]s A) (=> A (type ListOf[]s B))) (type ListOf[]s B)))
      (global %join_all A B)))

  (theorem () (claim []Has_A_Wrapper (type-function 1 (type ListOf[]s (gap 1))))
    (define wrap (for-all (A) () (=> A (type ListOf[]s A)))
      (lambda (x.1) A (list-of A x.1))))

  (theorem () (claim []Has_Internal_App (type-function 1 (type ListOf[]s (gap 1))))
    (define apply[]internally
      (for-all (A B) () (=> (x (=> A B) (type ListOf[]s A)) (type ListOf[]s B)))
      (global apply[]to_all A B)))

  (theorem () (claim []Has_Wrapd_Intern_App (type-function 1 (type ListOf[]s (gap 1))))
    (define wrapd_apply[]intern
      (for-all (A B) () (=> (x (type ListOf[]s (=> A B)) (type ListOf[]s A)) (type ListOf[]s B)))
      (lambda (functions.1 l.1) (x (type ListOf[]s (=> A B)) (type ListOf[]s A))
        (apply (global %join_all (=> A B) B) functions.1
          (lambda (f.1) (=> A B) (apply (global apply[]to_all A B) f.1 l.1))))))

  (define wrap_with_io (for-all (A) () (=> A (type []FromIO A)))
    (lambda (x.1) A (apply (global %action A) x.1)))

  (define do_nothing (type []FromIO EmptyVal)
    (apply (global %action EmptyVal) (make EmptyVal empty_val ())))

  (define print_string (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (apply (global %action EmptyVal) (apply (global %put) s.1)))
    )

  (define print_line (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char)
      (apply (global %action EmptyVal) (apply (global %put_line) s.1))))

  (define print (for-all (T) ((claim []Has_String_Repr T)) (=> T (type []FromIO EmptyVal)))
    (lambda (x.1) T (apply (global print_line) (apply (global to_string T) x.1))))

  (define get_input (type []FromIO (type ListOf[]s Char))
    (apply (global %action (type ListOf[]s Char))
      (apply (global %rest_of_input) (make EmptyVal empty_val ()))))

  (define get_char (type []FromIO Char)
    (apply (global %action Char)
      (let subject.1 (apply (global %next_char) (make EmptyVal empty_val ()))
        (cases subject.1
          (row (is non_empty_l (bind l.1)) (item 1 l.1))
          (row (is empty_l ())
            (apply (global %fail Char) (text "get_char is at the end of the input")))))))

  (define get_line (type []FromIO (type ListOf[]s Char))
    (apply (global %action (type ListOf[]s Char))
      (let subject.1 (apply (global %next_line) (make EmptyVal empty_val ()))
        (cases subject.1
          (row (is empty_l ())
            (apply (global %fail (type ListOf[]s Char)) (text "get_line is at the end of the input")
              ))
          (row (bind line.1) (apply (global %without_end) line.1))))))

  (define %without_end (=> (type ListOf[]s Char) (type ListOf[]s Char))
    (lambda (line.1) (type ListOf[]s Char)
      (let subject.1 (apply (global %reverse_onto Char) line.1 (list-of Char))
        (cases subject.1
          (row
            (is non_empty_l (items (char "\n") (is non_empty_l (items (char "\x0d") (bind rest.1))))
              )
            (apply (global %reverse_onto Char) rest.1 (list-of Char)))
          (row (is non_empty_l (items (char "\n") (bind rest.2)))
            (apply (global %reverse_onto Char) rest.2 (list-of Char)))
          (row (bind rest.3) (apply (global %reverse_onto Char) rest.3 (list-of Char)))))))

  (define read_file (=> (type ListOf[]s Char) (type []FromIO (type ListOf[]s Char)))
    (lambda (path.1) (type ListOf[]s Char)
      (apply (global %action (type ListOf[]s Char))
        (apply (global %unless_file_error (type ListOf[]s Char)) (apply (global %load) path.1)
          (text "cannot read ") path.1))))

  (define write_file (=> (x (type ListOf[]s Char) (type ListOf[]s Char)) (type []FromIO EmptyVal))
    (lambda (path.1 s.1) (x (type ListOf[]s Char) (type ListOf[]s Char))
      (apply (global %action EmptyVal)
        (apply (global %unless_file_error EmptyVal) (apply (global %save) path.1 s.1)
          (text "cannot write ") path.1))))

  (define %unless_file_error
    (for-all (A) () (=> (x A (type ListOf[]s Char) (type ListOf[]s Char)) A))
    (lambda (x.1 what.1 path.1) (x A (type ListOf[]s Char) (type ListOf[]s Char))
      (let subject.1 (apply (global %file_error) (make EmptyVal empty_val ()))
        (cases subject.1
          (row (is empty_l ()) x.1)
          (row (bind cause.1)
            (apply (global %fail A)
              (apply (global %append Char) what.1
                (apply (global %append Char) path.1
                  (apply (global %append Char) (text ": ") cause.1)))))))))

  (nickname Result[]OrError[] (B A) (type Error[]OrResult[] A B))
  (nickname String () (type ListOf[]s Char))
  (nickname IO () (type []FromIO EmptyVal))
  (renaming []Has_Addition (T) (claim []And[]Add_To[] T T T))
  (renaming []Has_Subtraction (T) (claim []Minus[]Has_Type[] T T T))
  (renaming []Has_Multiplication (T) (claim []And[]Multiply_To[] T T T))
  (renaming []Has_Division (T) (claim []Divided_By[]Has_Type[] T T T))
  (renaming []Has_Exponentiation (T) (claim []To_The[]Has_Type[] T T T))
  (renaming []Has_Equality (T) (claim []And[]Can_Be_Equal T T))
  (renaming []Has_Less (T) (claim []Can_Be_Less_Than[] T T))
  (renaming []Has_Non_Equality (T) (claim []And[]Can_Be_Unequal T T))
  (renaming []Has_Greater (T) (claim []Can_Be_Greater_Than[] T T))
  (renaming []Has_Less_Or_Equal (T) (claim []Can_Be_Le_Or_Eq_To[] T T))
  (renaming []Has_Greater_Or_Equal (T) (claim []Can_Be_Gr_Or_Eq_To[] T T)))
