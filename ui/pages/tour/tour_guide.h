// The card beside a tour's slide: the words of the stop, its question, and the way on.
#pragma once

#include "core/state/tour.h"
#include "ui/scene/live_scene.h"
#include "ui/widgets/card.h"

class QScrollArea;

namespace huffviz {

class Button;
class Label;
class LineField;
class Paragraph;

class TourGuide : public Card {
    Q_OBJECT

public:
    TourGuide(Tour& tour, LiveScene& live, const Appearance& appearance);

    LineField* field() const { return m_field; }
    void focusAnswers();
    /// As a click on its button.
    void run(Tour::CommandIndex command);

signals:
    void leaveWanted();
    /// The button that had the keys may have gone.
    void acted();

private:
    QWidget* makeWords(const LiveScene& live);
    QWidget* makeCommandRow();
    void showStop();
    void showAnswers();
    void showState();

    Tour& m_tour;
    const Appearance& m_appearance;
    Label* m_place;
    QScrollArea* m_scroller;
    Paragraph* m_title;
    Paragraph* m_body;
    Paragraph* m_question;
    QWidget* m_answerBox;
    /// Those past the stop's last answer are hidden.
    std::vector<Button*> m_answers;
    LineField* m_field;
    Paragraph* m_reply;
    std::vector<Button*> m_commands;
};

} // namespace huffviz
