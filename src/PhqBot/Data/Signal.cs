namespace PhqBot.Data;

/// <summary>What a transaction tells a <see cref="Worker"/>, through <see cref="ClinicDb.Wake"/>.</summary>
internal enum Signal
{
    /// <summary>There is something to send.</summary>
    OutboxDue,

    /// <summary>Someone is to be told of an alert.</summary>
    AlertDue,

    /// <summary>Who is on call, how they are reached, or the closed dates may have changed.</summary>
    RotaChanged,
}
