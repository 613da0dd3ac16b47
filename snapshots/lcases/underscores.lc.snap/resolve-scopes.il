; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (define is_large @2:1 (=> Real Bool)
    (operator o> (section (operator * @3:8 (_) 10.0)) (section (operator > (_) 25.0))))

  (define main @5:1 (type []FromIO Bool)
    (call (global wrap) (call (global is_large) 3.0))))
