using PhqBot.Core.Content;
using PhqBot.Core.Instruments;
using Stateless;

namespace PhqBot.Core.Dialog;

/// <summary>One turn as it is worked out: the state so far, the reply so far, and the events.</summary>
internal sealed class Turn(Screener screener, DialogState state, Circumstances circumstances)
{
    private readonly List<DialogEvent> _events = [];
    private readonly List<string> _said = [];
    private StateMachine<Stage, Step>? _machine;
    private bool _offersHelp;

    public Screener Screener => screener;

    public Circumstances Circumstances => circumstances;

    public DialogState State { get; set; } =
        state with
        {
            Language = state.Language ?? screener.Catalog.FindLocale(circumstances.LanguageHint)?.Language,
        };

    public Prompt? Prompt { get; set; }

    /// <summary>The most urgent flag that the person is to be told of, under the crisis resources.</summary>
    public Priority? Crisis { get; set; }

    /// <summary>The reply is dropped, whatever it holds.</summary>
    public bool Silent { get; set; }

    /// <summary>The next item opens with the two-week stem.</summary>
    public bool NeedsStem { get; set; }

    /// <summary>What the person wrote, for the clinician.</summary>
    public string? Words { get; set; }

    public Locale Locale => screener.Catalog.Locale(State.Language);

    public ScreeningProgress Screening
    {
        get => State.Screening ?? throw new InvalidOperationException($"No screening is open at stage {State.Stage}.");
        set
        {
            State = State with { Screening = value };
            _events.RemoveAll(old => old is DialogEvent.ScreeningChanged changed && changed.Screening.Id == value.Id);
            _events.Add(new DialogEvent.ScreeningChanged(value));
        }
    }

    public Instrument Instrument => screener.InstrumentOf(Screening);

    /// <summary>Null once the items have all been asked.</summary>
    public Item? OpenItem => Instrument.Items.ElementAtOrDefault(Screening.Position);

    /// <summary>The options of the open item, or after the last item those of the difficulty question.</summary>
    public IReadOnlyList<AnswerOption> Options =>
        OpenItem is null ? Instrument.Difficulty!.Options : Instrument.Options;

    public void Take(Step step)
    {
        _machine ??= StageMachine.Over(() => State.Stage, stage => State = State with { Stage = stage });
        _machine.Fire(step);
    }

    public void Raise(DialogEvent raised)
    {
        if (!_events.Contains(raised))
        {
            _events.Add(raised);
        }
    }

    public bool HasRaised<T>()
        where T : DialogEvent => _events.OfType<T>().Any();

    public void ToInbox(InboxReason reason)
    {
        if (!HasRaised<DialogEvent.ForInbox>())
        {
            Raise(new DialogEvent.ForInbox(reason));
        }
    }

    /// <summary>Marks that the conversation has moved forward.</summary>
    public void Progress() => State = State with { Tries = 0, Fruitless = 0, Paused = false };

    public string Text(string key, params (string Name, object Value)[] values) =>
        Locale.Text(
            circumstances.IsSms && Locale.Find(key + "-sms") is not null ? key + "-sms" : key,
            [("clinic", screener.Policy.Name), .. values]
        );

    /// <summary>Asking for it marks the reply as one that <see cref="Reply.OffersHelp"/>.</summary>
    public string CrisisText(string name)
    {
        _offersHelp = true;
        return screener.Crisis(Locale.Language, name);
    }

    /// <summary>Adds one paragraph, made of those sentences that are not null.</summary>
    public void Say(params string?[] sentences)
    {
        if (string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } paragraph)
        {
            _said.Add(paragraph);
        }
    }

    public Outcome Finish()
    {
        List<Paragraph> paragraphs = [.. SafetySteps.Opening(this), .. _said.Select(text => new Paragraph(text))];
        var quiet = Silent || State.OptOut == OptOut.Blocked || (paragraphs.Count == 0 && Prompt is null);
        return new(
            State,
            quiet ? null : new Reply(Locale.Language, paragraphs, Prompt) { OffersHelp = _offersHelp },
            _events
        );
    }
}
