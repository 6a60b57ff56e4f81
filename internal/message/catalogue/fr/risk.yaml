swing.formula: "erreur de formule"
swing.clogging: "colmatage"
swing.price: "prix de l'énergie"
swing.flow: "hydraulicité"
swing.civil: "génie civil"
swing.steel: "coût de l'acier"

sure.beyond_tests: "{clogging}, au-delà du domaine testé"

intervals.title: "Fourchettes de coût"

regret.least: "moindre regret"
regret.other: "La variante de moindre regret moyen est «\_{name}\_»\_: {rack}."
regret.note:
  one: "Le regret est l'excédent de {cost} sur la meilleure de toutes les variantes, dans {count} scénario."
  other: "Le regret est l'excédent de {cost} sur la meilleure de toutes les variantes, dans chacun des {count} scénarios."
regret.title: "Regret"

tornado.note: "Chaque donnée varie seule, de son P10 à son P90. Une plage de {range} est un facteur de 1/{factor} à {factor}\_; celle du colmatage est en points, en plus ou en moins. Les plages se règlent sous la clé risk, dans le fichier du site."

sure.title: "Robustesse de la préconisation"
sure.keep: "Il est préconisé de conserver la grille actuelle. La suite porte sur des grilles neuves."
sure.nothing: "Rien ne peut être préconisé\_; il n'y a donc pas de premier rang à éprouver. Les motifs et les remèdes accompagnent le classement."
sure.advised_wins: "La grille préconisée ({rack}) a le plus bas {cost} des solutions admises dans {chance} des {scenarios} scénarios."
sure.wins: "La grille de moindre {cost} ({rack}) garde ce rang, parmi les solutions admises, dans {chance} des {scenarios} scénarios."
sure.flips_rising: "Elle cède la place à la solution «\_{name}\_» si le colmatage moyen monte à {clogging}."
sure.flips_falling: "Elle cède la place à la solution «\_{name}\_» si le colmatage moyen descend à {clogging}."
sure.holds: "Cela reste vrai pour tout colmatage de 0 à {clogging}."
intervals.note: "Un scénario sur dix est sous P10, et un sur dix au-dessus de P90. L'énergie est le coût d'une année. La chance est celle d'avoir le plus bas {cost}. Un devis est tenu pour ferme."
regret.first: "moindre {cost}"
regret.same: "La variante de moindre {cost} est aussi celle de moindre regret moyen."
tornado.title: "Ce qui pèse le plus sur la grille de moindre {cost}"
