using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using PhqBot.Data.Entities;
using PhqBot.Edges.Channels.Sms;

namespace PhqBot.Edges.Pages.Clinic;

/// <summary>A pretend phone for trying SMS with no Twilio account. Only made-up numbers work, so nobody can write in a real patient's name.</summary>
internal sealed class PhoneModel(InboundTexts texts) : StaffPage
{
    [FromQuery]
    public string? Number { get; set; }

    public string From =>
        Phones.Parse(Number ?? "", "US") is { } typed && Phones.IsMadeUp(typed) ? typed : "+12025550199";

    public IReadOnlyList<Message> Messages { get; private set; } = [];

    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context) =>
        context.Result = Settings.Twilio.IsSet ? NotFound() : null;

    public async Task OnGetAsync()
    {
        if (Number is not null && Phones.Parse(Number, "US") != From)
        {
            ModelState.AddModelError("number", "Use a made-up number, from 555-0100 to 555-0199 in any US area code.");
        }

        var latest = await Database.ReadAsync(db =>
            db.Messages.Where(message =>
                    db.Conversations.Any(conversation =>
                        conversation.Id == message.ConversationId && conversation.Address == From
                    )
                    && message.Delivery != Delivery.Failed
                )
                .OrderByDescending(message => message.Sequence)
                .Take(60)
                .ToListAsync()
        );
        Messages = [.. latest.OrderBy(message => message.Sequence)];
        await AuditAsync("Viewed the simulated phone");
    }

    public async Task<IActionResult> OnPostAsync(string? text)
    {
        await texts.TakeAsync($"simulated-{Guid.NewGuid():N}", From, text ?? "");
        return LocalRedirect(Request.Path + QueryString.Create("number", From));
    }
}
