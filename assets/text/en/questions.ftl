## The questions of a lesson.

question-right = Right: { $right }
question-wrong = Not quite. You said: { $given }
question-instead = The answer is: { $right }
question-go-on = Go on
question-model-answers = { $question } – { $answer }
operation-choose = Answer { $what }
chronicle-chosen = Answer { $number } to the lesson’s question

breach-misread = Signal or lamp misread
found-misread = { $question } You said: { $given } The answer is: { $right }
rule-misread = Go by the colour, number and position of the lights. The desk tells less than the driver sees.
