//! `so, S, E ⊢ e : v, S'`: with `so` for `self`, the store `S` and the environment `E`, the
//! expression `e` has the value `v` and leaves the store `S'`.

use crate::board::{Rule, rules};

rules! { EVALUATION "Evaluation" "Evaluación"
    ASSIGN "E-Assign" ["so, S₁, E ⊢ e : v, S₂", "S₃ = S₂[v/E(x)]"] => "so, S₁, E ⊢ x <- e : v, S₃"
        "The value is stored at the variable's location, and is also the result."
        "El valor se guarda en la ubicación de la variable, y también es el resultado."
    VAR "E-Var" ["S(E(x)) = v"] => "so, S, E ⊢ x : v, S"
        "A variable gives what the store holds at its location."
        "Una variable da lo que la memoria guarda en su ubicación."
    SELF_OBJECT "E-Self" [] => "so, S, E ⊢ self : so, S"
        "`self` is the object that received the call."
        "`self` es el objeto que recibió la llamada."
    TRUE "E-True" [] => "so, S, E ⊢ true : true, S"
        "A constant is its own value."
        "Una constante es su propio valor."
    FALSE "E-False" [] => "so, S, E ⊢ false : false, S"
        "A constant is its own value."
        "Una constante es su propio valor."
    INT "E-Int" [] => "so, S, E ⊢ i : i, S"
        "A constant is its own value."
        "Una constante es su propio valor."
    STRING "E-String" [] => "so, S, E ⊢ s : s, S"
        "A constant is its own value."
        "Una constante es su propio valor."
    NEW "E-New"
        ["class(T) = (a₁ : T₁ <- e₁, …, a_n : T_n <- e_n)", "v = T(a₁ = l₁, …, a_n = l_n)",
         "S₂ = S₁[default(T_i)/l_i]", "v, S₂, [a_i : l_i] ⊢ { a₁ <- e₁; …; a_n <- e_n; } : v', S₃"]
        => "so, S₁, E ⊢ new T : v, S₃"
        "A new object starts with default values, and then its initialisers run, the inherited ones first."
        "Un objeto nuevo empieza con valores por defecto, y luego corren sus inicializadores, primero los heredados."
    DISPATCH "E-Dispatch"
        ["so, S_i, E ⊢ e_i : v_i, S_i'", "so, S_n', E ⊢ e₀ : v₀, S", "v₀ = X(a_j = l_j')",
         "implementation(X, f) = (x₁, …, x_n, e)", "v₀, S[v_i/l_i], [a_j : l_j', x_i : l_i] ⊢ e : v, S'"]
        => "so, S₁, E ⊢ e₀.f(e₁, …, e_n) : v, S'"
        "The arguments are evaluated, then the receiver, and then the method that the receiver's class has."
        "Se evalúan los argumentos, luego el receptor, y luego el método que tiene la clase del receptor."
    STATIC_DISPATCH "E-StaticDispatch"
        ["so, S_i, E ⊢ e_i : v_i, S_i'", "so, S_n', E ⊢ e₀ : v₀, S", "v₀ = X(a_j = l_j')",
         "implementation(T, f) = (x₁, …, x_n, e)", "v₀, S[v_i/l_i], [a_j : l_j', x_i : l_i] ⊢ e : v, S'"]
        => "so, S₁, E ⊢ e₀@T.f(e₁, …, e_n) : v, S'"
        "The method is that of the class after `@`, whatever the receiver's class is."
        "El método es el de la clase que sigue a `@`, sea cual sea la clase del receptor."
    IF_TRUE "E-If-True" ["so, S₁, E ⊢ e₁ : true, S₂", "so, S₂, E ⊢ e₂ : v, S₃"]
        => "so, S₁, E ⊢ if e₁ then e₂ else e₃ fi : v, S₃"
        "The condition is true, so the value is that of the `then` branch."
        "La condición es verdadera, así que el valor es el de la rama `then`."
    IF_FALSE "E-If-False" ["so, S₁, E ⊢ e₁ : false, S₂", "so, S₂, E ⊢ e₃ : v, S₃"]
        => "so, S₁, E ⊢ if e₁ then e₂ else e₃ fi : v, S₃"
        "The condition is false, so the value is that of the `else` branch."
        "La condición es falsa, así que el valor es el de la rama `else`."
    SEQUENCE "E-Sequence" ["so, S₁, E ⊢ e₁ : v₁, S₂", "…", "so, S_n, E ⊢ e_n : v_n, S'"]
        => "so, S₁, E ⊢ { e₁; …; e_n; } : v_n, S'"
        "A block evaluates its expressions in order, and keeps only the last value."
        "Un bloque evalúa sus expresiones en orden, y conserva solo el último valor."
    LET "E-Let" ["so, S₁, E ⊢ e₁ : v₁, S₂", "l = newloc(S₂)", "so, S₂[v₁/l], E[l/x] ⊢ e₂ : v₂, S₃"]
        => "so, S₁, E ⊢ let x : T <- e₁ in e₂ : v₂, S₃"
        "The body runs with a new location for the variable, which holds the initialiser's value or the type's default."
        "El cuerpo corre con una ubicación nueva para la variable, que guarda el valor del inicializador o el valor por defecto del tipo."
    CASE "E-Case"
        ["so, S₁, E ⊢ e₀ : v₀, S₂", "v₀ = X(…)", "T_i = min {T_j | X ≤ T_j}", "l = newloc(S₂)",
         "so, S₂[v₀/l], E[l/x_i] ⊢ e_i : v, S₃"]
        => "so, S₁, E ⊢ case e₀ of x₁ : T₁ => e₁; …; esac : v, S₃"
        "The branch taken is that of the nearest ancestor of the object's class, wherever it is written."
        "Se toma la rama del ancestro más cercano de la clase del objeto, esté donde esté escrita."
    LOOP_TRUE "E-Loop-True"
        ["so, S₁, E ⊢ e₁ : true, S₂", "so, S₂, E ⊢ e₂ : v, S₃", "so, S₃, E ⊢ while e₁ loop e₂ pool : void, S₄"]
        => "so, S₁, E ⊢ while e₁ loop e₂ pool : void, S₄"
        "The condition is true, so the body runs and the loop starts again."
        "La condición es verdadera, así que corre el cuerpo y el ciclo vuelve a empezar."
    LOOP_FALSE "E-Loop-False" ["so, S₁, E ⊢ e₁ : false, S₂"]
        => "so, S₁, E ⊢ while e₁ loop e₂ pool : void, S₂"
        "The condition is false, so the loop ends. Its value is void."
        "La condición es falsa, así que el ciclo termina. Su valor es void."
    ISVOID_TRUE "E-IsVoid-True" ["so, S₁, E ⊢ e : void, S₂"] => "so, S₁, E ⊢ isvoid e : true, S₂"
        "The operand is void."
        "El operando es void."
    ISVOID_FALSE "E-IsVoid-False" ["so, S₁, E ⊢ e : X(…), S₂"] => "so, S₁, E ⊢ isvoid e : false, S₂"
        "The operand is an object, so it is not void."
        "El operando es un objeto, así que no es void."
    NOT "E-Not" ["so, S₁, E ⊢ e : b, S₂"] => "so, S₁, E ⊢ not e : ¬b, S₂"
        "`not` gives the opposite truth value."
        "`not` da el valor de verdad opuesto."
    COMP "E-Comp" ["so, S₁, E ⊢ e₁ : i₁, S₂", "so, S₂, E ⊢ e₂ : i₂, S₃", "op ∈ {<, <=}"]
        => "so, S₁, E ⊢ e₁ op e₂ : i₁ op i₂, S₃"
        "Both integers are evaluated, from left to right, and compared."
        "Se evalúan los dos enteros, de izquierda a derecha, y se comparan."
    NEG "E-Neg" ["so, S₁, E ⊢ e : i, S₂"] => "so, S₁, E ⊢ ~e : −i, S₂"
        "`~` changes the sign of an integer."
        "`~` le cambia el signo a un entero."
    ARITH "E-Arith" ["so, S₁, E ⊢ e₁ : i₁, S₂", "so, S₂, E ⊢ e₂ : i₂, S₃", "op ∈ {+, -, *, /}"]
        => "so, S₁, E ⊢ e₁ op e₂ : i₁ op i₂, S₃"
        "Arithmetic wraps around at 32 bits, and division rounds towards zero."
        "La aritmética desborda a los 32 bits, y la división redondea hacia cero."
    EQUAL "E-Equal" ["so, S₁, E ⊢ e₁ : v₁, S₂", "so, S₂, E ⊢ e₂ : v₂, S₃"]
        => "so, S₁, E ⊢ e₁ = e₂ : v₁ ≡ v₂, S₃"
        "Integers, booleans and strings are equal by their contents. Any other object, and void, equals only itself."
        "Los enteros, los booleanos y las cadenas son iguales por su contenido. Cualquier otro objeto, y void, solo es igual a sí mismo."
}
