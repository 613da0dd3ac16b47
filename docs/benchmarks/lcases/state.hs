import Control.Monad (foldM)
import Control.Monad.Trans.State.Strict (State, evalState, get, put)

data Expr = Literal !Int | Die !Int | Add Expr Expr | Best Expr Expr

roll :: Int -> State Int Int
roll sides = do
  seed <- get
  put $! seed * 48271 `mod` 2147483647
  pure $! seed `mod` sides + 1

eval :: Expr -> State Int Int
eval (Literal k) = pure k
eval (Die sides) = roll sides
eval (Add l r) = do
  a <- eval l
  b <- eval r
  pure $! a + b
eval (Best l r) = do
  a <- eval l
  b <- eval r
  pure $! max a b

game :: Int -> Expr
game 0 = Add (Die 6) (Literal 1)
game depth = Best (Add (game (depth - 1)) (Die 20)) (game (depth - 1))

main :: IO ()
main = do
  size <- readLn
  let expr = game 8
  print (evalState (foldM (\total _ -> eval expr >>= \score -> pure $! total + score) 0 [1 .. size :: Int]) 1)
