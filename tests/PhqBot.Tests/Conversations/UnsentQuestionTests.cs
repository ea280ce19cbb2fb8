using PhqBot.Features.Outbox;

namespace PhqBot.Tests.Conversations;

public class UnsentQuestionTests
{
    [Fact]
    public async Task An_answer_sent_again_is_not_taken_for_a_question_whose_sender_died()
    {
        await using var clinic = await TestClinic.StartAsync(("Sms:MinReplySeconds", "2"));
        var phone = clinic.NewPhone();
        await phone.SayEachAsync("hi ok");
        clinic.Clock.Advance(TimeSpan.FromSeconds(5));
        await phone.SendAsync("3");

        // Item 2 is claimed and never sent, so after a while the patient repeats their answer to item 1.
        await clinic.Database.WriteAsync(db => clinic.Get<OutboxClaimer>().ClaimAsync(db, []));
        clinic.Clock.Advance(TimeSpan.FromSeconds(10));
        await phone.SendAsync("3");

        Assert.Equal([3, null], (await clinic.ReadAsync(db => db.Screenings.SingleAsync())).Answers.Take(2));
    }
}
