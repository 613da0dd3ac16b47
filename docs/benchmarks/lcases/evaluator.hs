data Expr
  = Literal !Int
  | Argument
  | Add Expr Expr
  | Subtract Expr Expr
  | Divide Expr Expr
  | Below Expr Expr
  | Choose Expr Expr Expr
  | Recur Expr

eval :: Expr -> Int -> Expr -> Either String Int
eval body n expr = case expr of
  Literal k -> pure k
  Argument -> pure n
  Add l r -> both l r $ \a b -> pure $! a + b
  Subtract l r -> both l r $ \a b -> pure $! a - b
  Divide l r -> both l r $ \a b -> if b == 0 then Left "division by zero" else pure $! a `div` b
  Below l r -> both l r $ \a b -> pure $! fromEnum (a < b)
  Choose test yes no -> eval body n test >>= \t -> eval body n (if t == 0 then no else yes)
  Recur e -> eval body n e >>= \a -> eval body a body
  where
    both l r combine = do
      a <- eval body n l
      b <- eval body n r
      combine a b

fib :: Expr
fib = Choose (Below Argument (Literal 2)) (Divide Argument (Literal 1)) (Add (back 1) (back 2))
  where
    back k = Recur (Subtract Argument (Literal k))

main :: IO ()
main = readLn >>= \size -> putStrLn (either id show (eval fib size fib))
