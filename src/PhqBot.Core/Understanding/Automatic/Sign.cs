namespace PhqBot.Core.Understanding.Automatic;

/// <summary>How a phrase shows that a phone, and not its owner, wrote something.</summary>
internal enum Sign
{
    /// <summary>"Liked", before a quote.</summary>
    Reaction,

    /// <summary>"Auto-reply": opens a clause, and everything after it is automatic.</summary>
    Heading,

    /// <summary>"Message blocking is active": its whole sentence is automatic.</summary>
    Notice,

    /// <summary>"I'm driving": automatic if it fills a clause, unlike "I'm driving myself crazy".</summary>
    Clause,

    /// <summary>"I'll call you later": opens a clause that is automatic if another one is.</summary>
    Beside,

    /// <summary>"Sent from my": the rest of its sentence is automatic.</summary>
    Signature,
}
