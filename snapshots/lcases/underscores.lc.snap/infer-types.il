; after infer-types, language lcases-inferred, source lcases, format 1
(program
  (define is_large @2:1 (=> Real Bool)
    (lambda (input.1) Real
      (apply
        (lambda (hole.1) Real
          (apply (needs (global > Real Real) (claim []Can_Be_Greater_Than[] Real Real)) hole.1 25.0)
          )
        (apply
          (lambda (hole.2) Real
            (apply
              (needs (global * @3:8 Real Real Real) (claim []And[]Multiply_To[] Real Real Real))
              hole.2 10.0)) input.1))))

  (define main @5:1 (type []FromIO Bool)
    (apply
      (needs (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
        (claim []Has_A_Wrapper (type-function 1 (type []FromIO (gap 1)))))
      (apply (global is_large) 3.0))))
