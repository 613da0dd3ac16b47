data Term = Number !Int | Variable | Sum !Term !Term | Product !Term !Term | Power !Term !Int

plus :: Term -> Term -> Term
plus (Number a) (Number b) = Number (a + b)
plus (Number 0) b = b
plus a (Number 0) = a
plus a b = Sum a b

times :: Term -> Term -> Term
times (Number a) (Number b) = Number (a * b)
times (Number 0) _ = Number 0
times _ (Number 0) = Number 0
times (Number 1) b = b
times a (Number 1) = a
times (Number a) (Product (Number b) c) = Product (Number (a * b)) c
times a b@(Number _) = times b a
times a b = Product a b

raised :: Term -> Int -> Term
raised _ 0 = Number 1
raised base 1 = base
raised base n = Power base n

derive :: Term -> Term
derive (Number _) = Number 0
derive Variable = Number 1
derive (Sum a b) = plus (derive a) (derive b)
derive (Product a b) = plus (times (derive a) b) (times a (derive b))
derive (Power a n) = times (times (Number n) (raised a (n - 1))) (derive a)

weight :: Term -> Int
weight (Number n) = n `mod` 7
weight Variable = 1
weight (Sum a b) = 1 + weight a + weight b
weight (Product a b) = 1 + weight a + weight b
weight (Power a _) = 1 + weight a

formula :: Int -> Term
formula k = Product (Power (Sum (Product Variable Variable) (Number k)) 5) (Power (Sum (Power Variable 3) Variable) 4)

main :: IO ()
main = do
  size <- readLn
  print (sum [weight (iterate derive (formula k) !! 6) | k <- [1 .. size]])
