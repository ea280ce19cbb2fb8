using System.Collections.Concurrent;
using PhqBot.Common;
using PhqBot.Faults.Rig;

namespace PhqBot.Faults.People;

internal enum Occasion
{
    WalkIn,
    SentByHand,
    Scheduled,
}

/// <summary>Someone on SMS. Twilio delivers each of their texts, under one id, until it is acknowledged.</summary>
internal sealed class Texter(Clinic clinic, int number, Occasion occasion) : Person(clinic, number)
{
    private static readonly int[] AreaCodes =
    [
        .. Enumerable
            .Range(201, 780)
            .Where(code => Phones.Parse($"+1{code}5550100", "US") is { } phone && Phones.IsIn(phone, ["US"])),
    ];
    private readonly ConcurrentDictionary<Guid, bool> _seen = new();

    public override string Address { get; } = $"+1{AreaCodes[number / 100]}55501{number % 100:00}";

    /// <summary>Null for a walk-in.</summary>
    public Guid? PatientId { get; private set; }

    // It is about noon there, so quiet hours hold nothing back. These zones' signs are reversed.
    private static string DaytimeZone => FormattableString.Invariant($"Etc/GMT{DateTime.UtcNow.Hour - 12:+0;-0}");

    protected override async Task BeginAsync()
    {
        Clinic.Networks.Phones[Address] = Receive;
        if (occasion == Occasion.WalkIn)
        {
            await SayAsync("hi");
            return;
        }

        // A program that began two days ago has its first check-in due.
        var (programId, programStart) =
            occasion == Occasion.Scheduled
                ? (Clinic.ProgramId, DateOnly.FromDateTime(DateTime.UtcNow).AddDays(-2))
                : default((Guid?, DateOnly?));
        var details = new
        {
            externalId = $"{Number}",
            name = $"Patient {Number}",
            phone = Address,
            timeZone = DaytimeZone,
            smsConsent = true,
            programId,
            programStart,
        };
        PatientId = await Clinic.CreateAsync("patients", details, $"enrol-{Number}");
        if (occasion == Occasion.SentByHand)
        {
            await Task.WhenAll(InviteAsync(), InviteAsync());
        }
    }

    protected override async Task<Receipt> PostAsync(Said said) =>
        (
            await Clinic.Door.PostAsTwilioAsync(
                "/sms/inbound",
                new()
                {
                    ["MessageSid"] = said.Id,
                    ["From"] = Address,
                    ["Body"] = said.Text,
                }
            )
        ).IsSuccess
            ? Receipt.Acknowledged
            : Receipt.Failed;

    private Task<Guid> InviteAsync() =>
        Clinic.CreateAsync($"patients/{PatientId}/check-ins", new { ignoreQuietHours = true }, $"invite-{Number}");

    /// <summary>They can tell a second copy of a text from a new one.</summary>
    private void Receive(Text text)
    {
        if (text.MessageId is not { } id || _seen.TryAdd(id, true))
        {
            Hear(new(text.Body));
        }
    }
}
