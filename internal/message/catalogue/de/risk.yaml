swing.formula: "Formelfehler"
swing.clogging: "Verlegung"
swing.price: "Strompreis"
swing.flow: "Jahresabfluss"
swing.civil: "Baukosten"
swing.steel: "Stahlkosten"

sure.beyond_tests: "{clogging} (außerhalb der Versuche)"

intervals.title: "Kostenspannen"

regret.least: "geringster Regret"
regret.other: "Den geringsten erwarteten Regret hat der Entwurf {name}: {rack}."
regret.note:
  one: "Regret ist der Mehrbetrag an {cost} gegenüber dem besten Entwurf des ganzen Suchraums, in {count} Szenario."
  other: "Regret ist der Mehrbetrag an {cost} gegenüber dem besten Entwurf des ganzen Suchraums, in jedem von {count} Szenarien."
regret.title: "Regret (Mehrkosten im Rückblick)"

tornado.note: "Jede Eingabe läuft einzeln von P10 bis P90. Eine Spanne von {range} ist ein Faktor von 1/{factor} bis {factor}; die der Verlegung gilt in Prozentpunkten nach beiden Seiten. Die Spannen stehen in der Standortdatei unter risk."

sure.title: "Wie sicher die Empfehlung ist"
sure.keep: "Empfohlen wird, den bestehenden Rechen zu behalten. Das Folgende gilt für neue Rechen."
sure.nothing: "Da kein Rechen empfohlen werden kann, ist kein erster Rang zu prüfen. Gründe und Abhilfen stehen bei der Rangfolge."
sure.advised_wins: "Der empfohlene Rechen ({rack}) hat in {chance} von {scenarios} Szenarien die geringsten {cost} der Varianten, die zur Wahl stehen."
sure.wins: "Der Rechen mit den geringsten {cost} ({rack}) behält diesen Rang unter den Varianten, die zur Wahl stehen, in {chance} von {scenarios} Szenarien."
sure.flips_rising: "Steigt die mittlere Verlegung auf {clogging}, liegt die Variante {name} vorn."
sure.flips_falling: "Sinkt die mittlere Verlegung auf {clogging}, liegt die Variante {name} vorn."
sure.holds: "Keine Verlegung von 0 bis {clogging} ändert das."
intervals.note: "Jedes zehnte Szenario liegt unter P10, jedes zehnte über P90. „Energie“ sind die Verlustkosten eines Jahres. Die Chance ist die auf die geringsten {cost}. Ein Angebotspreis gilt als fest."
regret.first: "geringste {cost}"
regret.same: "Der Entwurf mit den geringsten {cost} hat auch den geringsten erwarteten Regret."
tornado.title: "Die größten Einflüsse auf den Rechen mit den geringsten {cost}"
