using PhqBot.Core.Understanding.Words;

namespace PhqBot.Core.Understanding.Answers;

/// <summary>Finds the words of a reply that a person should read, since danger may hide in them.</summary>
internal static class Leftovers
{
    private const string SafetyTopic = "self-harm";

    public static bool AreIn(List<Clause> clauses) =>
        BreaksOff(clauses)
        || clauses.Exists(clause =>
            clause.Asks || clause.Terms.Exists(IsUnaccounted) || IsVeiled(clause) || TellsOfSomeone(clause)
        );

    /// <summary>"Sometimes I want to": the rest may come in the next text.</summary>
    private static bool BreaksOff(List<Clause> clauses) =>
        clauses.FindLast(clause => clause.Terms.Count > 0)?.Terms
            is [.., { Role: Role.Unread }, { Role: Role.Or or Role.OutOf }];

    private static bool IsUnaccounted(Term term) =>
        term.IsUnlisted
        || term.Nuance is Role.Wish or Role.Substance or Role.Retraction
        || (term is { IsOffTopic: true, Role: not Role.Wellness } && term.Topics?.Contains(SafetyTopic) == true);

    /// <summary>"I can't go on", "tonight is the night", "I did it": every word is listed, and none says what is meant.</summary>
    private static bool IsVeiled(Clause clause)
    {
        if (clause.Terms.Exists(SaysWhat))
        {
            return false;
        }

        var isSentence = clause.IsShortYes && clause.Terms.Count > 2;
        return isSentence
            || clause.Has(Role.Cannot)
            || clause.Has(Role.Asking)
            || clause.Has(Role.Linking)
            || (clause.Has(Role.Limit) && !clause.IsBare && clause.Terms.Count > 1);
    }

    private static bool SaysWhat(Term term) =>
        term is { IsFirm: true, Value: > 0 }
        || term.Role is Role.Symptom or Role.Lack or Role.Trouble or Role.Wellness
        || term is { Role: Role.Activity, Topics: not null }
        || term.Nuance
            is Role.Everyday
                or Role.Circumstance
                or Role.Routine
                or Role.Pastime
                or Role.Dependant
                or Role.Aspect;

    /// <summary>What another person does or suffers may be a danger, to them or to the patient. "Since my mom died" is a reason.</summary>
    private static bool TellsOfSomeone(Clause clause) =>
        clause.IsAboutSomeoneElse
        && clause.Has(Role.Someone)
        && !IsStrainAlone(clause)
        && clause.Direction != Direction.Absent;

    private static bool IsStrainAlone(Clause clause) =>
        clause
            .Terms.SkipWhile(term => term.Nuance != Role.Someone)
            .Skip(1)
            .FirstOrDefault(term => !term.IsPadding)
            ?.Nuance == Role.Circumstance;
}
